// `integerCodec`: integers as text in any alphabet.

import type { Numerals } from "./alphabet/numerals.ts";
import { type Alphabet, numeralsOf } from "./alphabet/prepare.ts";
import { checkValue, type Integer, toDigits } from "./arithmetic/digits.ts";
import { checkOptions, checkRange } from "./core/checks.ts";
import { Fault } from "./core/faults.ts";
import { maxBytesOf } from "./core/options.ts";
import { deriveIntegerCodec, type IntegerCodec } from "./integer/derive.ts";
import { fromWord, toWord } from "./integer/distinct.ts";
import {
  checkLength,
  doesNotFit,
  positionalWriter,
  readLimited,
  readPositional,
  withinLimit,
} from "./integer/positional.ts";

/** Options for {@linkcode integerCodec}. */
export interface IntegerCodecOptions {
  /**
   * Writes and reads exactly this many symbols, and refuses what does not fit.
   */
  length?: number;
  /** Picks the `length` that holds this value. */
  max?: number | bigint;
  /** With `length`: numbers the words in which no symbol repeats. */
  distinct?: boolean;
  /** The most bytes in a value, 65,536 by default. */
  maxBytes?: number;
}

function distinctCodec(
  name: string,
  numerals: Numerals,
  length: number,
  maxBytes: number,
): IntegerCodec {
  const task = `encode ${name}`;
  const encode = (value: Integer): string => {
    checkValue(value, maxBytes, task);
    const word = toWord(value, numerals.base, length);
    if (!word) throw doesNotFit(length, task);
    return numerals.spell(word);
  };
  const read = (text: string): Integer | Fault => {
    const digits = readLimited(numerals, text, maxBytes, length);
    if (digits instanceof Fault) return digits;
    const value = fromWord(digits, numerals.base);
    if (typeof value !== "object") return withinLimit(value, maxBytes);
    const index = numerals.spell(digits.slice(0, value.repeatAt)).length;
    return new Fault("character", "a symbol repeats an earlier one", index);
  };
  return deriveIntegerCodec(name, encode, read);
}

/**
 * Makes a codec for integers from zero up, exact at any size, in any base.
 * Without `length` or `max`, leading zeros are read and never written.
 *
 * @throws {RangeError} For a bad alphabet or option.
 *
 * @example
 * ```ts
 * import { BASE62, integerCodec } from "@x/radix";
 * import assert from "node:assert/strict";
 *
 * const { encode, decode } = integerCodec(BASE62, { length: 4 });
 * assert.equal(encode(1000), "00G8");
 * assert.equal(decode("00G8"), 1000);
 * ```
 */
export function integerCodec(
  alphabet: Alphabet,
  options: IntegerCodecOptions = {},
): IntegerCodec {
  const numerals = numeralsOf(alphabet);
  const name = `base${numerals.base}`;
  const task = `make a ${name} codec`;
  checkOptions(options, task);
  const maxBytes = maxBytesOf(options, name);
  let { length } = options;
  if (options.distinct) {
    if (length === undefined) {
      throw new RangeError(`Cannot ${task}: distinct needs a length`);
    }
    checkRange(length, "length", 1, numerals.base, task);
  }
  if (options.max !== undefined) {
    if (length !== undefined) {
      throw new RangeError(`Cannot ${task}: give length or max, not both`);
    }
    checkValue(options.max, maxBytes, task);
    length = toDigits(options.max, numerals.base).length;
  }
  if (length !== undefined) checkLength(numerals, length, maxBytes, task);
  if (options.distinct) return distinctCodec(name, numerals, length!, maxBytes);
  return deriveIntegerCodec(
    name,
    positionalWriter(numerals, `encode ${name}`, maxBytes, length),
    (text) => readPositional(numerals, text, maxBytes, length),
  );
}
