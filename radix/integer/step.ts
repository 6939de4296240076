// Adding and comparing on the digits themselves, in linear time at any size.

import type { Numerals } from "../alphabet/numerals.ts";
import { trimZeros } from "../arithmetic/digits.ts";

/**
 * Adds `step` to `digits` in place, and returns the index of the first digit
 * that changed: -1 if they all wrapped round.
 */
export function stepDigits(
  digits: number[],
  base: number,
  step: 1 | -1,
): number {
  const [edge, wrapped] = step > 0 ? [base - 1, 0] : [0, base - 1];
  let at = digits.length - 1;
  while (at >= 0 && digits[at] === edge) digits[at--] = wrapped;
  if (at >= 0) digits[at] += step;
  return at;
}

/**
 * The text of a signed integer plus `step`: no leading zeros, no minus zero.
 */
export function stepSigned(
  numerals: Numerals,
  negative: boolean,
  magnitude: number[],
  step: 1 | -1,
): string {
  const digits = trimZeros(magnitude);
  if (!digits[0]) negative = step < 0;
  const outwards = negative === step < 0;
  const changed = stepDigits(digits, numerals.base, outwards ? 1 : -1);
  if (changed < 0) digits.unshift(1);
  const result = trimZeros(digits);
  return (negative && result[0] ? "-" : "") + numerals.spell(result);
}

/** Orders two lists of digits, neither with leading zeros, by their value. */
export function compareDigits(
  a: readonly number[],
  b: readonly number[],
): -1 | 0 | 1 {
  let difference = a.length - b.length;
  for (let i = 0; !difference && i < a.length; i++) difference = a[i] - b[i];
  return Math.sign(difference) as -1 | 0 | 1;
}
