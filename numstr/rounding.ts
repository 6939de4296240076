// Rounding decimal integers, and scientific notation.

import { checkRange } from "@x/radix/kit";
import { incInt } from "./arithmetic.ts";
import { digitsFrom, numeralsFor } from "./reading.ts";
import { rectify, removeTrailingZeros } from "./zeros.ts";

/** The sign and digits of a decimal integer, rounded to `precision` digits. */
function round(
  text: string,
  precision: number,
): [sign: string, digits: string] {
  const decimal = numeralsFor(text, 10);
  if (precision !== Infinity) {
    checkRange(precision, "precision", 1, Infinity, "round a number");
  }
  const negative = text[0] === "-";
  const start = negative ? 1 : 0;
  digitsFrom(decimal, text, start); // refuses all but digits
  const digits = rectify(text.slice(start));
  const sign = negative && digits !== "0" ? "-" : "";
  if (digits.length <= precision) return [sign, digits];
  const kept = digits.slice(0, precision);
  // Without its last zeros, what is dropped compares with "5" as with a half.
  const dropped = removeTrailingZeros(digits.slice(precision));
  const isOdd = Number(kept[precision - 1]) % 2 === 1;
  const roundsUp = dropped === "5" ? isOdd : dropped > "5";
  const zeros = "0".repeat(digits.length - precision);
  return [sign, (roundsUp ? incInt(kept) : kept) + zeros];
}

/**
 * Rounds a decimal integer to `precision` significant digits, ties to even.
 *
 * @throws {DecodeError} For anything but an optional `-` and digits.
 *
 * @example
 * ```ts
 * import { roundInt } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.equal(roundInt("123450", 4), "123400");
 * ```
 */
export function roundInt(text: string, precision: number = Infinity): string {
  return round(text, precision).join("");
}

/**
 * Writes a decimal integer in scientific notation, rounded as by
 * {@linkcode roundInt}, unless its exponent would be under `minExp`.
 *
 * @example
 * ```ts
 * import { toSci } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.equal(toSci("123450000", 3, 4), "1.234e+8");
 * ```
 */
export function toSci(
  text: string,
  minExp = 0,
  precision: number = Infinity,
): string {
  if (typeof minExp !== "number" || Number.isNaN(minExp)) {
    throw new RangeError("Cannot round a number: minExp must be a number");
  }
  const [sign, digits] = round(text, precision);
  const exponent = digits.length - 1;
  if (exponent < minExp) return sign + digits;
  const mantissa = rectify(`${digits[0]}.${digits.slice(1)}`);
  return `${sign}${mantissa}e+${exponent}`;
}
