// The labels of a digest: the name of its hash, or of its file. A text may list
// several digests, and each has a size that a hash gives.

import type { Context } from "../context.ts";
import { isFramed } from "../format.ts";
import { TextFault } from "../stage.ts";
import { byLine, handOn } from "./by_line.ts";
import { comesOff } from "./labels.ts";
import type { Wrapper } from "./wrapper.ts";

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
  if (isFramed(format)) return undefined;
  return format.tryDecode(digest, { mode: "loose" })?.length;
}

// As sha256sum writes it; or with one space, before what must be a file's name.
const CHECKSUM_LINE =
  /^(\s*\\?)([\w+/=-]{22,128})(?: [ *]|\t| (?=\S+\.\w+\s*$))(?! )\S/;

/** The lines of `sha256sum` and its kind: a digest, and the name of its file. */
export const fileName: Wrapper = {
  name: "file name",
  sign: " ",
  recognises(head, context, attempt): boolean | "maybe" {
    const [line] = head.trimStart().split("\n", 1);
    const digest = CHECKSUM_LINE.exec(line)?.[2];
    const size = digest && sizeOf(digest, context);
    if (!size || !Object.values(DIGEST_BYTES).includes(size)) return false;
    // Lines that have lost their ends keep their indents.
    if (/^\S{22,} {2}\S{22,} {2}/.test(line)) return false;
    const whole = attempt(line, "no labels");
    return comesOff(whole, { outcome: "clean", size }) ||
      / {2}-\s*$/.test(line);
  },
  open: (next) =>
    byLine((line) => {
      const [, before, digest] = CHECKSUM_LINE.exec(line.text) ?? [];
      if (digest) {
        handOn(next, line, before.length, digest);
      } else if (line.text.trim()) {
        const reason = "a line is no digest and file name";
        throw new TextFault("prefix", reason, line.place());
      }
    }),
};

const HASH = /(md5|sha-?(?:1|224|256|384|512))(?:[-:=]|\/\/?):?/;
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

/** One or more digests, each after `sha512-`, `sha256:` or the like. */
export const hashName: Wrapper = {
  name: "hash name",
  sign: "%", // as in the formats whose symbols include the separators of a list
  recognises(head, context): boolean | "maybe" {
    const { format } = context;
    const [, hash, digest] = FIRST_DIGEST.exec(head) ?? [];
    if (!hash || isFramed(format)) return false;
    if (sizeOf(digest, context) === dueBytes(hash)) return true;
    if (format.isValid(head.replace(/[\r\n]/g, ""))) return "maybe";
    // Escapes must come off first.
    return !/[\\%]/.test(digest);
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
        const due = dueBytes(hash);
        const size = sizeOf(digest, context) ?? due;
        if (size !== due) {
          const reason = `the digest has ${size} bytes, not its hash's ${due}`;
          throw new TextFault("length", reason, line.place(index));
        }
        handOn(next, line, index + prefix.length, digest);
      }
    }),
};
