// Integers as digits. Up to 2^53 - 1 nothing here touches a BigInt, and
// `Math.floor(value / base)` is exact: a quotient is at least 1 / base short of
// the next integer, which is more than half its last place.

import { checkNatural } from "../core/checks.ts";
import { overLimit } from "../core/options.ts";
import { digitsToBigInt, splitBigInt, withinCap } from "./bigint.ts";

/** A `number` is exact up to this many bits. */
const SAFE_BITS = 53;

/** How close a logarithm may come to an integer and still be trusted. */
const LOG_ERROR = 1e-6;

/** An exact integer: a `number` while that is safe. */
export type Integer = number | bigint;

/** The digits of `value`, high digit first: one for zero. */
export function toDigits(value: Integer, base: number): number[] {
  if (typeof value === "bigint" && value > Number.MAX_SAFE_INTEGER) {
    const bits = 4 * value.toString(16).length;
    const leafDigits = (leaf: bigint): number[] => toDigits(Number(leaf), base);
    return splitBigInt(value, bits, base, 0, leafDigits);
  }
  const digits: number[] = [];
  let rest = Number(value);
  do {
    const high = Math.floor(rest / base);
    digits.push(rest - high * base);
    rest = high;
  } while (rest);
  return digits.reverse();
}

/**
 * The value of `digits` if that is safe: rounding never brings one back under
 * 2^53.
 */
export function roughValue(digits: ArrayLike<number>, base: number): number {
  let value = 0;
  for (let i = 0; i < digits.length; i++) value = value * base + digits[i];
  return value;
}

/** The value of `digits`: a `bigint` only if no `number` holds it. */
export function fromDigits(digits: ArrayLike<number>, base: number): Integer {
  const value = roughValue(digits, base);
  return value > Number.MAX_SAFE_INTEGER ? digitsToBigInt(digits, base) : value;
}

/** How many zeros `digits` start with. */
export function leadingZeros(digits: ArrayLike<number>): number {
  let count = 0;
  while (count < digits.length && !digits[count]) count++;
  return count;
}

/** `digits` less their leading zeros, but for the one digit of zero. */
export function trimZeros(digits: number[]): number[] {
  return digits.slice(Math.min(leadingZeros(digits), digits.length - 1));
}

/** Whether `value` takes more than `bits` bits. */
export function exceeds(value: Integer, bits: number): boolean {
  if (typeof value === "number") return bits < SAFE_BITS && value >= 2 ** bits;
  // Not `asUintN`: at 32, 64, … bits, QuickJS takes the top one for a sign.
  return bits < Number.MAX_SAFE_INTEGER &&
    BigInt.asIntN(bits + 1, value) < value;
}

/** Refuses anything but an integer from zero up that fits `maxBytes`. */
export function checkValue(
  value: Integer,
  maxBytes: number,
  task: string,
): void {
  checkNatural(value, task);
  if (exceeds(value, 8 * maxBytes)) {
    throw new RangeError(`Cannot ${task}: ${overLimit(maxBytes)}`);
  }
}

/** The bits in a digit of `base`, or 0 if that is no whole number. */
export function bitsPerDigit(base: number): number {
  return base & base - 1 ? 0 : 31 - Math.clz32(base);
}

/** The fewest digits in `base` that hold every value of `bits` bits. */
export function widthFor(bits: number, base: number): number {
  if (bitsPerDigit(base)) return Math.ceil(bits / bitsPerDigit(base));
  const estimate = bits / Math.log2(base);
  const nearest = Math.round(estimate);
  if (Math.abs(estimate - nearest) > LOG_ERROR) return Math.ceil(estimate);
  const holds = withinCap(() =>
    BigInt(base) ** BigInt(nearest) >> BigInt(bits)
  );
  return holds ? nearest : nearest + 1;
}

/** The count of bytes for which `width` digits are the fewest, if there is one. */
export function bytesForWidth(width: number, base: number): number | undefined {
  const most = Math.floor(width * Math.log2(base) / 8 + LOG_ERROR);
  return [most, most - 1].find((count) =>
    count >= 0 && widthFor(8 * count, base) === width
  );
}
