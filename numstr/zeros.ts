// Dropping a number's zeros.

import { groupedError, type Parts, partsOf, splitAtPoint } from "./parts.ts";

/**
 * What stands between groups of digits. It cannot be left at either end, least
 * of all where it would become a sign.
 */
const SEPARATOR = /[\s,_'+-]/;

/** How many zeros can go from the start of the digits. */
function leadingZeros(parts: Parts): number {
  // In base 36 the "x" of a prefix is a digit, and the zeros after it count.
  if (parts.prefix) return 0;
  const count = parts.digits.search(/[^0]|$/);
  if (count > 0 && SEPARATOR.test(parts.digits.charAt(count))) {
    throw groupedError(parts, count);
  }
  return count;
}

/** Where the digits end, less their last zeros. */
function endBeforeZeros(parts: Parts): number {
  const { digits } = parts;
  // A pattern such as /0+$/ would take quadratic time on zeros in the middle.
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  if (end < digits.length && SEPARATOR.test(digits.charAt(end - 1))) {
    throw groupedError(parts, end - 1);
  }
  return end;
}

/** The text of `parts` with other `digits`. Only a plain number may have none. */
function withDigits({ sign, prefix, exponent }: Parts, digits: string): string {
  if (digits && digits !== ".") return sign + prefix + digits + exponent;
  return prefix || exponent ? `${prefix}0${exponent}` : "";
}

/** The digits after the point, with it, less their last zeros. */
function shortFraction(parts: Parts): string {
  const [whole, fraction] = splitAtPoint(parts);
  const kept = fraction &&
    parts.digits.slice(whole.length, endBeforeZeros(parts));
  return kept === "." ? "" : kept;
}

/**
 * `text` without the zeros that its digits start with: nothing, if it has only
 * zeros. A number with `0x` stays as it is.
 *
 * @throws {DecodeError} If that would leave a separator in front.
 */
export function removeLeadingZeros(text: string): string {
  const parts = partsOf(text);
  return withDigits(parts, parts.digits.slice(leadingZeros(parts)));
}

/**
 * `text` without the zeros at its end: nothing, if it has only zeros. A number
 * with an exponent loses only those of its fraction.
 *
 * @throws {DecodeError} If that would leave a separator at the end.
 */
export function removeTrailingZeros(text: string): string {
  const parts = partsOf(text);
  const digits = parts.exponent
    ? splitAtPoint(parts)[0] + shortFraction(parts)
    : parts.digits.slice(0, endBeforeZeros(parts));
  return withDigits(parts, digits);
}

/**
 * Drops a number's needless zeros, point and sign, and keeps its value. Its
 * digits are not checked.
 *
 * @throws {DecodeError} For a second point, or zeros before a separator.
 *
 * @example
 * ```ts
 * import { rectify } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.equal(rectify("-00123.4560"), "-123.456");
 * assert.equal(rectify("-.0"), "0");
 * assert.equal(rectify("2.50e+10"), "2.5e+10");
 * ```
 */
export function rectify(text: string): string {
  const parts = partsOf(text);
  const whole = splitAtPoint(parts)[0].slice(leadingZeros(parts)) || "0";
  const digits = whole + shortFraction(parts);
  return withDigits(digits === "0" ? { ...parts, sign: "" } : parts, digits);
}
