// Labels: a name and a separator before a value, or a file name after a digest.
// One comes off if the text decodes better without it.

import type { Context } from "../context.ts";
import type { Excerpt } from "../excerpt.ts";
import { type Stage, TextFault } from "../stage.ts";
import { isName, looksLikeData } from "../words.ts";
import { byLine } from "./by_line.ts";
import type { Trial, Wrapper } from "./wrapper.ts";

/** These have only a space for a separator, so they are known by name. */
const HTTP_SCHEME = /^\s*(?:basic|bearer|dpop|negotiate|ntlm)[ \t]+(?=\S)/i;

// Such as "export", a type in C, or the "-" of a list in YAML.
const LEAD = /(?:(?:[-<>]|[a-z]{2,9}|SHA\d+) ){0,3}/;
const NAME = /[A-Za-z_$.][\w$.-]{0,63}|"[\w$@./ -]{1,64}"|'[\w$@./ -]{1,64}'/;
// As in "SHA256 (file) = ", which BSD and openssl write.
const FILE = /(?: ?\([^\r\n]{1,256}\))?/;
const SEPARATOR =
  /[ \t]*(?::=|=>|::?(?!\/\/)|=(?!=))(?:[ \t]+(?:!!binary )?[|>][+-]?(?=\r?\n))?/;
const NAMED = /* @__PURE__ */ new RegExp(
  `^\\s*(${LEAD.source})(${NAME.source})(${FILE.source}${SEPARATOR.source}\\s*)(?=[^\\s=])`,
);

/** Whether `text` starts as if with a label, whether or not it is one. */
export function mayBeLabelled(text: string): boolean {
  return NAMED.test(text);
}

/** Whether a name that touches its value is more likely the start of the data. */
function isData(name: string, separator: string, head: string): boolean {
  if (separator.length > 1) return false;
  if (looksLikeData(name)) return true;
  // Colons also part the groups of a fingerprint, such as "a:0b:1c".
  const [, second, third] = head.trim().split(":", 3);
  const inGroups = third !== undefined && second.length <= name.length + 1 &&
    third.length <= second.length;
  return separator === ":" && (inGroups || /^[\da-f]+$/i.test(name));
}

const RANK = { refused: 0, warned: 1, clean: 2 } as const;

/** The rule for all labels, from how the `whole` and the `rest` decode. */
function comesOff(whole: Trial, rest: Trial): boolean | "maybe" {
  if (whole.outcome !== "clean") {
    return RANK[rest.outcome] > RANK[whole.outcome];
  }
  return rest.outcome !== "refused" && rest.size !== whole.size && "maybe";
}

/** `KEY=`, `key: `, `"key": `, `scheme:` or `Bearer `, before a value. */
export const label: Wrapper = {
  name: "label",
  nests: true,
  recognises(head, { traits, ignoreGarbage }, attempt): boolean | "maybe" {
    if (HTTP_SCHEME.test(head) && !traits.symbols.has(" ")) return true;
    const [prefix, lead, name, separator] = NAMED.exec(head) ?? [];
    if (!prefix || isData(name, separator, head)) return false;
    const whole = attempt(head, "no labels");
    const rest = attempt(head.slice(prefix.length), "labels");
    const isSure = isName(name) || /^["']/.test(name);
    // If neither decodes, the fault to show is the one in the value.
    if (whole.outcome === "refused" && isSure) return true;
    const verdict = comesOff(whole, rest);
    // Random symbols often look like a short name and a separator.
    if (whole.outcome !== "refused") return isSure && verdict;
    // What is skipped as garbage may stand amid data.
    return verdict && (!ignoreGarbage || (!lead && separator.length > 1));
  },
  open(next): Stage {
    let isOff = false;
    return {
      write(piece): void {
        const prefix = isOff
          ? undefined
          : HTTP_SCHEME.exec(piece.text) ?? NAMED.exec(piece.text);
        isOff = true;
        next.write(prefix ? piece.slice(prefix[0].length) : piece);
      },
      end: () => next.end(),
    };
  },
};

const DIGEST_BYTES: Readonly<Record<string, number>> = {
  md5: 16,
  sha1: 20,
  sha224: 28,
  sha256: 32,
  sha384: 48,
  sha512: 64,
};

/** The count of bytes in `digest`, if it decodes. */
function sizeOf(digest: string, { format }: Context): number | undefined {
  if (!("tryDecode" in format)) return undefined;
  return format.tryDecode(digest, { mode: "loose" })?.length;
}

/** Hands on `value` as one to be decoded alone. */
function handOn(value: Excerpt, next: Stage): void {
  next.write(value);
  next.end();
}

// As sha256sum writes it; or with one space, before what must be a file's name.
const CHECKSUM_LINE =
  /^(\s*\\?)([\w+/=-]{22,128})(?: [ *]|\t| (?=\S+\.\w+\s*$))(?! )\S/;

/** The lines of `sha256sum` and its kind: a digest, and the name of its file. */
export const fileName: Wrapper = {
  name: "file name",
  signs: " ",
  recognises(head, context, attempt): boolean | "maybe" {
    const [line] = head.trimStart().split("\n", 1);
    const size = sizeOf(CHECKSUM_LINE.exec(line)?.[2] ?? "", context);
    if (!Object.values(DIGEST_BYTES).includes(size!)) return false;
    // Lines that have lost their ends keep their indents.
    if (/^\S{22,}(?: {2}[\w+/=-]+){2}/.test(line)) return false;
    return comesOff(attempt(line, "no labels"), {
      outcome: "clean",
      size: size!,
    }) || / {2}-\s*$/.test(line);
  },
  open: (next) =>
    byLine((line) => {
      const [, before, digest] = CHECKSUM_LINE.exec(line.text) ?? [];
      if (digest) {
        handOn(line.slice(before.length, before.length + digest.length), next);
      } else if (line.text.trim()) {
        const reason = "a line is no digest and file name";
        throw new TextFault("prefix", reason, line.place());
      }
    }),
};

const HASH = /(md5|sha-?(?:1|224|256|384|512))(?:[-:=]|\/\/):?/;
const FIRST_DIGEST = /* @__PURE__ */ new RegExp(
  `^\\s*(?:integrity +)?${HASH.source}([^\\s"',;?]+)`,
  "i",
);
// Options may follow a "?", and a colon closes a field of HTTP.
const DIGEST = /* @__PURE__ */ new RegExp(
  `^(${HASH.source})(.*?):?(?:\\?.*)?$`,
  "i",
);

function dueBytes(hash: string): number {
  return DIGEST_BYTES[hash.toLowerCase().replace("-", "")];
}

/** Whether `text` starts with the name of a hash. */
export function namesHash(text: string): boolean {
  return FIRST_DIGEST.test(text);
}

/** One or more digests, each after `sha512-`, `sha256:` or the like. */
export const hashName: Wrapper = {
  name: "hash name",
  recognises(head, context): boolean | "maybe" {
    const { format, traits } = context;
    const [, hash, digest] = FIRST_DIGEST.exec(head) ?? [];
    if (!hash || !("isValid" in format)) return false;
    if (sizeOf(digest, context) === dueBytes(hash)) return true;
    if (format.isValid(head.replace(/[\r\n]/g, ""))) return "maybe";
    // Escapes must come off first.
    return traits.symbols.has("%") || !/[\\%]/.test(digest);
  },
  open: (next, context) =>
    byLine((line) => {
      for (const { 0: word, index } of line.text.matchAll(/[^\s,;]+/g)) {
        if (word === "integrity") continue;
        const [, prefix, hash, digest] = DIGEST.exec(word) ?? [];
        if (!hash) {
          const reason = "a word is no digest with the name of its hash";
          throw new TextFault("prefix", reason, line.place(index));
        }
        const size = sizeOf(digest, context) ?? dueBytes(hash);
        if (size !== dueBytes(hash)) {
          const reason = `the digest has ${size} bytes, where its hash gives ${
            dueBytes(hash)
          }`;
          throw new TextFault("length", reason, line.place(index));
        }
        const start = index + prefix.length;
        handOn(line.slice(start, start + digest.length), next);
      }
    }),
};
