// Reads a base or an alphabet from the command line.

import { BASE58_FLICKR, BASE58_XRP } from "@x/base58";
import { CROCKFORD } from "@x/crockford";
import {
  type Alphabet,
  BASE16,
  BASE36,
  BASE58,
  BASE62,
  BASE62_LOWER_FIRST,
  BASE64_SORTED,
  BASE64_URL,
  BASE66,
  BASE71,
  BASE94,
} from "@x/radix";
import { BASE32, BASE32_HEX, BASE64 } from "@x/rfc4648";
import { UsageError } from "../host/failure.ts";

const NAMED: Readonly<Record<string, Alphabet>> = {
  bin: 2,
  binary: 2,
  oct: 8,
  octal: 8,
  dec: 10,
  decimal: 10,
  hex: 16,
  hexadecimal: 16,
  alnum: BASE62,
  alphanumeric: BASE62,
  BASE2: 2,
  BASE8: 8,
  BASE10: 10,
  BASE16,
  BASE32,
  BASE32_HEX,
  BASE36,
  BASE58,
  BASE58_FLICKR,
  BASE58_XRP,
  BASE62,
  BASE62_LOWER_FIRST,
  BASE64,
  BASE64_SORTED,
  BASE64_URL,
  BASE66,
  BASE71,
  BASE94,
  CROCKFORD,
};

// With a zero in front, as in "01", digits are the symbols themselves. Negative
// numbers and fractions match so that they are refused as bases.
const NUMBER = /^([1-9]\d{0,5}|0|-\d+|\d+\.\d+)$/;

/** A word that starts as one of the names does, or is like "b64". */
const NEAR_A_NAME = /^((bin|oct|dec|hex|aln|alp|bas|cro)[a-z]{0,9}|b\d\d?)$/i;

function bare(name: string): string {
  return name.replace(/[-_]/g, "").toUpperCase();
}

function byName(text: string): Alphabet | undefined {
  const name = Object.keys(NAMED).find((name) => bare(name) === bare(text));
  return name && NAMED[name];
}

/** The alphabet that `text` gives as a number, by name, or spelled out. */
export function alphabetOf(text: string): Alphabet {
  if (NUMBER.test(text)) return Number(text);
  const named = byName(text);
  if (named) return named;
  if (!/^base[-_]?\d/i.test(text)) return text;
  const names = Object.keys(NAMED).join(", ");
  throw new UsageError(
    `unknown alphabet '${text}' (give a number, or one of ${names})`,
  );
}

/** A warning, if `text` is taken for symbols but looks like a mistyped name. */
export function doubtAbout(text: string): string | undefined {
  if (!NEAR_A_NAME.test(text) || byName(text)) return;
  return `'${text}' is no name of a base, so its characters were used as the digits (for a usual base, give its number)`;
}
