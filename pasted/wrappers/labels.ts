// Labels: a name and a separator before a value. One comes off if the
// text decodes better without it.

import { isFramed } from "../format.ts";
import { atStart } from "../stage.ts";
import type { Traits } from "../traits.ts";
import { isName, looksLikeData, mayNameHash } from "../words.ts";
import { REFUSED, type Trial, type Wrapper } from "./wrapper.ts";

/** These have only a space for a separator, so they are known by name. */
const HTTP_SCHEME = /^\s*(?:basic|bearer|dpop|negotiate|ntlm)[ \t]+(?=\S)/i;

// Such as "export", a type in C, or the "-" of a list in YAML.
const LEAD = /(?:(?:[-<>]|[A-Za-z][a-z]{1,11}|SHA\d+) ){0,3}/;
const NAME = /[A-Za-z_$.][\w$.-]{0,63}|"[\w$@./ -]{1,64}"|'[\w$@./ -]{1,64}'/;
// As in "SHA256 (file) = ", which BSD and openssl write.
const FILE = /(?: ?\([^\r\n]{1,256}\))?/;
// An "=" that ends a word is padding. YAML may have a "|" before its lines.
const SEPARATOR =
  /[ \t]*(?::=|=>|::?(?!\/\/)|(?<=[ \t)])=(?!=)|=(?![\s=]))(?:[ \t]+(?:!!binary )?[|>][+-]?(?=\r?\n))?/;
const NAMED = /* @__PURE__ */ new RegExp(
  `^\\s*(${LEAD.source})(${NAME.source})(${FILE.source}${SEPARATOR.source}\\s*)(?=[^\\s=])`,
);

/** Whether `text` starts as if with a label, whether or not it is one. */
export function mayBeLabelled(text: string): boolean {
  return NAMED.test(text) || mayNameHash(text);
}

/** Whether a name that touches its value is more likely the start of the data. */
function isData(name: string, head: string, { family }: Traits): boolean {
  if (looksLikeData(name)) return true;
  // Colons also part the groups of a fingerprint, such as "a:0b:1c".
  const [first, second, third] = head.trim().split(":", 3);
  if (first !== name) return false;
  if (family === "hex" && /^[\da-f]+$/i.test(name)) return true;
  return third !== undefined && second.length <= name.length + 1 &&
    third.length <= second.length;
}

const RANK = { refused: 0, warned: 1, clean: 2 } as const;

/** The rule for all labels, from how the `whole` and the `rest` decode. */
export function comesOff(whole: Trial, rest: Trial): boolean | "maybe" {
  if (whole.outcome !== "clean") {
    return RANK[rest.outcome] > RANK[whole.outcome];
  }
  return rest.outcome !== "refused" && rest.size !== whole.size && "maybe";
}

/** `KEY=`, `key: `, `"key": `, `scheme:` or `Bearer `, before a value. */
export const label: Wrapper = {
  name: "label",
  nests: true,
  recognises(head, context, attempt): boolean | "maybe" {
    const { format, traits, ignoreGarbage } = context;
    if (HTTP_SCHEME.test(head) && !traits.symbols.has(" ")) return true;
    const [prefix, lead, name, separator] = NAMED.exec(head) ?? [];
    const touches = separator?.length === 1;
    if (!prefix || (touches && isData(name, head, traits))) return false;
    const isSure = isName(name, traits) || /^["']/.test(name);
    // Loose mode reads "PSK=" as a padded value, but no encoder wrote it.
    const isOdd = separator === "=" && traits.family === "base64" &&
      !isFramed(format) && !format.isValid(`${name}=`);
    const whole = isOdd ? REFUSED : attempt(head, "no labels");
    // If neither decodes, the fault to show is the one in the value.
    if (whole.outcome === "refused" && isSure) return true;
    // Random symbols often look like a short name and a separator.
    if (whole.outcome !== "refused" && !isSure) return false;
    const rest = attempt(head.slice(prefix.length), "labels");
    if (isSure) return comesOff(whole, rest);
    // A colon that is skipped as garbage may stand amid data.
    return comesOff(whole, rest) &&
      !(ignoreGarbage && (lead || separator === ":"));
  },
  open: (next) =>
    atStart(next, (head) => {
      const [prefix] = HTTP_SCHEME.exec(head.text) ?? NAMED.exec(head.text)!;
      return head.slice(prefix.length);
    }),
};
