import {
  cachedNumerals,
  checkRange,
  checkText,
  orThrow,
  readDigits,
} from "@x/radix/kit";
import { incInt } from "./arithmetic.ts";
import { rectify, removeTrailingZeros } from "./layout.ts";

/** The sign and digits of a decimal integer, rounded to `precision` digits. */
function round(
  text: string,
  precision: number,
): [sign: string, digits: string] {
  checkText(text, "base10");
  if (precision !== Infinity) {
    checkRange(precision, "precision", 1, Infinity, "round a number");
  }
  const start = text[0] === "-" ? 1 : 0;
  orThrow(
    "base10",
    readDigits(cachedNumerals(10), text.slice(start), start || undefined),
  );
  const digits = rectify(text.slice(start));
  const sign = start && digits !== "0" ? "-" : "";
  if (digits.length <= precision) return [sign, digits];
  const kept = digits.slice(0, precision);
  // Without its last zeros, what is dropped compares with "5" as with a half.
  const dropped = removeTrailingZeros(digits.slice(precision));
  const up = dropped === "5"
    ? /[13579]/.test(kept[precision - 1])
    : dropped > "5";
  return [
    sign,
    (up ? incInt(kept) : kept) + "0".repeat(digits.length - precision),
  ];
}

/**
 * Rounds a decimal integer to `precision` significant digits, ties to even.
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
  if (digits.length - 1 < minExp) return sign + digits;
  const decimals = removeTrailingZeros(digits.slice(1));
  return `${sign}${digits[0]}${decimals && "." + decimals}e+${
    digits.length - 1
  }`;
}
