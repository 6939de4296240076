// What the functions that take a base share: its name, and reading digits in it.

import type { Alphabet } from "@x/radix";
import {
  cachedNumerals,
  checkText,
  type Numerals,
  orThrow,
  readDigits,
} from "@x/radix/kit";

/** What messages call a base. */
export function nameOf({ base }: Numerals): string {
  return `base${base}`;
}

/** The numerals of `base`, once it and the type of `text` are checked. */
export function numeralsFor(text: string, base: Alphabet): Numerals {
  const numerals = cachedNumerals(base);
  checkText(text, nameOf(numerals));
  return numerals;
}

/**
 * The offset to report for digits at `start`. A lack of digits has a place only
 * if something comes before it.
 */
export function placeOf(start: number): number | undefined {
  return start > 0 ? start : undefined;
}

/** The digits of `text` from `start` on, of which there must be one or more. */
export function digitsFrom(
  numerals: Numerals,
  text: string,
  start: number,
): number[] {
  const digits = readDigits(numerals, text.slice(start), placeOf(start));
  return orThrow(nameOf(numerals), digits);
}
