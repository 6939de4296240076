// Unsigned integers of any size, from one base to another.

import type { Alphabet, EncodeOptions } from "@x/radix";
import {
  cachedNumerals,
  checkText,
  checkValue,
  Fault,
  hasCharacter,
  type Integer,
  maxBytesOf,
  type Numerals,
  orThrow,
  readPositional,
  toDigits,
  tooLong,
} from "@x/radix/kit";
import { nameOf, placeOf } from "./reading.ts";

/** How much white space a text may have beyond the longest number. */
const ROOM_FOR_SPACE = 4096;

/** Reads an unsigned number between white space, unless that is a symbol. */
function readTrimmed(
  text: string,
  numerals: Numerals,
  options?: EncodeOptions,
): Integer | Fault {
  const name = nameOf(numerals);
  checkText(text, name);
  const maxBytes = maxBytesOf(options, name);
  const overlong = tooLong(numerals, text.length - ROOM_FOR_SPACE, maxBytes);
  if (overlong) return overlong;
  // A large alphabet is searched once for each kind of space, and no more.
  let spaces = "";
  const isSpace = (at: number): boolean => {
    if (spaces.includes(text[at])) return true;
    if (!/\s/.test(text[at]) || hasCharacter(numerals, text[at])) return false;
    spaces += text[at];
    return true;
  };
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(start)) start++;
  while (start < end && isSpace(end - 1)) end--;
  const trimmed = text.slice(start, end);
  const anyLength = undefined;
  return readPositional(numerals, trimmed, maxBytes, anyLength, placeOf(start));
}

function parse(text: string, base: Alphabet, options?: EncodeOptions): Integer {
  const numerals = cachedNumerals(base);
  return orThrow(nameOf(numerals), readTrimmed(text, numerals, options));
}

/**
 * Reads an unsigned integer of any size.
 *
 * @throws {DecodeError} For anything but digits between white space.
 * @throws {RangeError} For a value over `maxBytes`, 64 KiB by default.
 *
 * @example
 * ```ts
 * import { parseBigInt, stringifyBigInt } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.equal(parseBigInt(" Zz ", 36), 1295n);
 * assert.equal(stringifyBigInt(1295n, 36), "zz");
 * ```
 */
export function parseBigInt(
  text: string,
  base: Alphabet,
  options?: EncodeOptions,
): bigint {
  return BigInt(parse(text, base, options));
}

/** Writes an unsigned integer of any size. */
export function stringifyBigInt(
  value: number | bigint,
  base: Alphabet,
  options?: EncodeOptions,
): string {
  const numerals = cachedNumerals(base);
  const name = nameOf(numerals);
  checkValue(value, maxBytesOf(options, name), `encode ${name}`);
  return numerals.spell(toDigits(value, numerals.base));
}

/** Whether {@linkcode parseBigInt} would read `text`. */
export function isValid(
  text: string,
  base: Alphabet,
  options?: EncodeOptions,
): boolean {
  return !(readTrimmed(text, cachedNumerals(base), options) instanceof Fault);
}

/**
 * Rewrites an unsigned integer in another base. A `number` or `bigint` is taken
 * at face value. For signed text, use `convert` from `@x/radix`.
 *
 * @throws {DecodeError} For anything but digits between white space.
 * @throws {RangeError} For a value that is negative, unsafe or over `maxBytes`.
 *
 * @example
 * ```ts
 * import { convert } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.equal(convert(" FF ", 16, 36), "73");
 * ```
 */
export function convert(
  value: string | number | bigint,
  from: Alphabet,
  to: Alphabet,
  options?: EncodeOptions,
): string {
  cachedNumerals(from); // checked even where it is not used
  return stringifyBigInt(
    typeof value === "string" ? parse(value, from, options) : value,
    to,
    options,
  );
}

/** {@linkcode convert} to base 2. */
export function toBin(
  value: string | number | bigint,
  from: Alphabet = 10,
  options?: EncodeOptions,
): string {
  return convert(value, from, 2, options);
}

/** {@linkcode convert} to base 8. */
export function toOct(
  value: string | number | bigint,
  from: Alphabet = 10,
  options?: EncodeOptions,
): string {
  return convert(value, from, 8, options);
}

/** {@linkcode convert} to base 10. */
export function toDec(
  value: string | number | bigint,
  from: Alphabet = 10,
  options?: EncodeOptions,
): string {
  return convert(value, from, 10, options);
}

/** {@linkcode convert} to base 16, in lower case. */
export function toHex(
  value: string | number | bigint,
  from: Alphabet = 10,
  options?: EncodeOptions,
): string {
  return convert(value, from, 16, options);
}
