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
import { expandRanges } from "@x/radix/kit";
import { BASE32, BASE32_HEX, BASE64 } from "@x/rfc4648";
import { UsageError } from "../host/failure.ts";
import type { Warn } from "../output/messages.ts";
import { type FormatEntry, formats } from "./formats.ts";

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

/** The format of bytes with this name, however it is spelled. */
export function formatNamed(text: string): FormatEntry | undefined {
  return formats().find(({ name }) => bare(name) === bare(text));
}

/**
 * The alphabet that `text` gives as a number, by name, or spelled out, with
 * ranges. It warns of symbols that look like a mistyped name.
 */
export function alphabetOf(text: string, warn?: Warn): Alphabet {
  if (NUMBER.test(text)) return Number(text);
  const named = byName(text);
  if (named) return named;
  const format = formatNamed(text);
  const advice = format && `for bytes, use xenc FORMAT --to ${format.name}`;
  if (/^base[-_]?\d/i.test(text)) {
    const names = `give a number, or one of ${Object.keys(NAMED).join(", ")}`;
    throw new UsageError(`unknown alphabet '${text}' (${advice ?? names})`);
  }
  if (format || NEAR_A_NAME.test(text)) {
    warn?.(
      `'${text}' is no name of a base, so its characters were used as the digits (${
        advice ?? "for a usual base, give its number"
      })`,
    );
  }
  return expandRanges(text);
}
