// A written number, cut into its parts. The functions that change how a number
// looks take no base, so they go by these marks alone, and any other character
// is a digit to them.

import { checkText, Fault, toError } from "@x/radix/kit";

/** What messages call the text. */
export const NAME = "a number";

/** The parts of a number, which joined in this order give its text. */
export interface Parts {
  /** `-`, `+` or nothing. */
  readonly sign: string;
  /** `0x`, if a hex number follows it. */
  readonly prefix: string;
  /** The digits, with their point. */
  readonly digits: string;
  /** Such as `e+10`, after decimal digits. With no sign, `e` is a digit. */
  readonly exponent: string;
}

const HEX_PREFIX = /^0x(?=[\da-f.,_\s]+$)/i;
const EXPONENT = /^[\d.,\s]+(e[+-]\d+)$/i;

/** The parts of `text`. */
export function partsOf(text: string): Parts {
  checkText(text, NAME);
  const sign = /^[+-]/.test(text) ? text[0] : "";
  const unsigned = text.slice(sign.length);
  const prefix = HEX_PREFIX.exec(unsigned)?.[0] ?? "";
  const exponent = EXPONENT.exec(unsigned)?.[1] ?? "";
  const end = unsigned.length - exponent.length;
  return { sign, prefix, digits: unsigned.slice(prefix.length, end), exponent };
}

/** The error for the character of `parts.digits` at `at`. */
export function badCharacter(
  { sign, prefix }: Parts,
  at: number,
  reason: string,
  advice?: string,
): Error {
  const index = sign.length + prefix.length + at;
  return toError(NAME, new Fault("character", reason, index, advice));
}

/** The digits before the point, and the rest, which starts with it. */
export function splitAtPoint(parts: Parts): [whole: string, fraction: string] {
  const { digits } = parts;
  const point = digits.indexOf(".");
  if (point < 0) return [digits, ""];
  const second = digits.indexOf(".", point + 1);
  if (second >= 0) throw badCharacter(parts, second, "there is a second point");
  return [digits.slice(0, point), digits.slice(point)];
}

/** The error for a separator at `parts.digits[at]`. */
export function groupedError(parts: Parts, at: number): Error {
  const advice = "take the separators out first";
  return badCharacter(parts, at, "the digits are in groups", advice);
}
