// Integers as their digits in one base, within a limit.

import type { Numerals } from "../alphabet/numerals.ts";
import { lookUp } from "../alphabet/tables.ts";
import {
  checkValue,
  exceeds,
  fromDigits,
  type Integer,
  toDigits,
} from "../arithmetic/digits.ts";
import { checkRange } from "../core/checks.ts";
import { Fault, noDigits } from "../core/faults.ts";
import { overLimit, STANDARD } from "../core/options.ts";
import { longestText, textOverLimit, unitsPerByte } from "../whole/limits.ts";

/** Under this many digits of any ASCII base, a value is under this many bytes. */
const FEW_DIGITS = 16;

/** Refuses a fixed `length` whose texts would be over the limit. */
export function checkLength(
  numerals: Numerals,
  length: number,
  maxBytes: number,
  task: string,
): void {
  checkRange(length, "length", 1, Infinity, task);
  if (length * numerals.width > longestText(unitsPerByte(numerals), maxBytes)) {
    throw new RangeError(
      `Cannot ${task} of that length: ${overLimit(maxBytes)}`,
    );
  }
}

/** The digits of a number, which starts at `offset` in the input. */
export function readDigits(
  numerals: Numerals,
  text: string,
  offset?: number,
): number[] | Fault {
  const digits = numerals.read(text, STANDARD, offset);
  return digits instanceof Fault || digits.length ? digits : noDigits(offset);
}

/**
 * The fault for a text of `length` units, if that is too long for a value of
 * `maxBytes`.
 */
export function tooLong(
  numerals: Numerals,
  length: number,
  maxBytes: number,
): Fault | undefined {
  const long = length > maxBytes &&
    length > longestText(unitsPerByte(numerals), maxBytes);
  return long ? textOverLimit(maxBytes) : undefined;
}

/** The fault for `count` symbols where the format has `length`. */
export function wrongLength(count: number, length: number): Fault {
  return new Fault("length", `expected ${length} symbols, not ${count}`);
}

/** The error for a value that needs more than `length` symbols. */
export function doesNotFit(length: number, task: string): RangeError {
  return new RangeError(
    `Cannot ${task}: the value does not fit ${length} symbols`,
  );
}

/** As `readDigits`, within `maxBytes`, and exactly `length` if that is given. */
export function readLimited(
  numerals: Numerals,
  text: string,
  maxBytes: number,
  length?: number,
  offset?: number,
): number[] | Fault {
  const digits = tooLong(numerals, text.length, maxBytes) ??
    readDigits(numerals, text, offset);
  if (digits instanceof Fault || !length || digits.length === length) {
    return digits;
  }
  return wrongLength(digits.length, length);
}

/** `value`, if it fits `maxBytes`. */
export function withinLimit(value: Integer, maxBytes: number): Integer | Fault {
  return exceeds(value, 8 * maxBytes) ? textOverLimit(maxBytes) : value;
}

/** The value of `digits`, if it fits `maxBytes`. */
export function valueWithin(
  digits: number[],
  base: number,
  maxBytes: number,
): Integer | Fault {
  return withinLimit(fromDigits(digits, base), maxBytes);
}

/**
 * The value of a few ASCII digits, with no array between. It is exact if it is
 * safe, and `NaN` for any other text.
 */
function quickValue({ base, tables }: Numerals, text: string): number {
  const table = tables(STANDARD);
  let value = text ? 0 : NaN;
  for (let i = 0; i < text.length; i++) {
    const digit = lookUp(table, text, i);
    value = digit < 0 ? NaN : value * base + digit;
  }
  return value;
}

/** Reads a positional number, of exactly `length` symbols if that is given. */
export function readPositional(
  numerals: Numerals,
  text: string,
  maxBytes: number,
  length?: number,
  offset?: number,
): Integer | Fault {
  const isShort = text.length < FEW_DIGITS && maxBytes >= FEW_DIGITS;
  if (isShort && text.length === (length ?? text.length)) {
    const value = quickValue(numerals, text);
    if (value <= Number.MAX_SAFE_INTEGER) return value;
  }
  const digits = readLimited(numerals, text, maxBytes, length, offset);
  if (digits instanceof Fault) return digits;
  return valueWithin(digits, numerals.base, maxBytes);
}

/**
 * Makes a writer of positional numbers, of exactly `length` symbols if given.
 */
export function positionalWriter(
  numerals: Numerals,
  task: string,
  maxBytes: number,
  length?: number,
): (value: Integer) => string {
  const { base, symbols } = numerals;
  return (value: Integer): string => {
    checkValue(value, maxBytes, task);
    let text = "";
    let count = 0;
    if (typeof value === "number") {
      // Joining a few symbols is faster than going through an array of digits.
      do {
        const high = Math.floor(value / base);
        text = symbols[value - high * base] + text;
        value = high;
        count++;
      } while (value);
    } else {
      const digits = toDigits(value, base);
      text = numerals.spell(digits);
      count = digits.length;
    }
    if (!length) return text;
    if (count > length) throw doesNotFit(length, task);
    return symbols[0].repeat(length - count) + text;
  };
}
