// encode32's forms. A value of `bits` bits takes whole symbols, and the bits
// that are left over, at the low end, hold its parity: the XOR of all its
// groups of that many bits.

import type { Alphabet, IntegerCodec } from "@x/radix";
import {
  asciiNumerals,
  asciiTables,
  badAlphabet,
  badChecksum,
  checkNatural,
  checkOptions,
  checkRange,
  deriveIntegerCodec,
  exceeds,
  Fault,
  fromDigits,
  type Integer,
  MAX_BYTES,
  millisecondsOf,
  type Numerals,
  numeralsOf,
  readLimited,
  toDigits,
} from "@x/radix/kit";
import { CROCKFORD, LOOK_ALIKES } from "./alphabet.ts";

/** Options for {@linkcode parityCodec}. */
export interface ParityOptions {
  /** 32 symbols. They are read in either case, unless case tells two apart. */
  alphabet?: Alphabet;
  /** For each of some ASCII symbols, the characters that are read as it too. */
  aliases?: Readonly<Record<string, string>>;
}

function parityOf(digits: readonly number[], spare: number): number {
  if (!spare) return 0;
  let parity = 0;
  // A digit's bits start at its place modulo `spare`, and wrap round from
  // there.
  for (
    let i = digits.length - 1, shift = 0;
    i >= 0;
    i--, shift = (shift + 5) % spare
  ) {
    for (let bits = digits[i] << shift; bits; bits >>= spare) parity ^= bits;
  }
  return parity & (1 << spare) - 1;
}

function makeCodec(bits: number, numerals: Numerals): IntegerCodec {
  const name = `a ${bits}-bit parity code`;
  const task = `encode ${name}`;
  const length = Math.ceil(bits / 5);
  const spare = 5 * length - bits;
  const encode = (value: Integer): string => {
    checkNatural(value, task);
    if (exceeds(value, bits)) {
      throw new RangeError(`Cannot ${task}: the value is over 2^${bits} - 1`);
    }
    const digits = toDigits(value, 32);
    const shifted = new Array<number>(length);
    for (let i = 1, carry = parityOf(digits, spare); i <= length; i++) {
      const both = (digits.at(-i) ?? 0) << spare | carry;
      shifted[length - i] = both & 31;
      carry = both >> 5;
    }
    return numerals.spell(shifted);
  };
  const read = (text: string): Integer | Fault => {
    const shifted = readLimited(numerals, text, MAX_BYTES, length);
    if (shifted instanceof Fault) return shifted;
    const digits = shifted.map((digit, i) =>
      ((i && shifted[i - 1]) << 5 | digit) >> spare & 31
    );
    const sound =
      parityOf(digits, spare) === (shifted[length - 1] & (1 << spare) - 1);
    return sound ? fromDigits(digits, 32) : badChecksum();
  };
  return deriveIntegerCodec(name, encode, read);
}

function crockfordNumerals(): Numerals {
  return asciiNumerals(CROCKFORD, asciiTables(CROCKFORD, true, LOOK_ALIKES));
}

function customNumerals(
  { alphabet = CROCKFORD, aliases }: ParityOptions,
): Numerals {
  const exact = numeralsOf(alphabet, false);
  if (exact.base !== 32) throw badAlphabet("parityCodec needs 32 symbols");
  const symbols = Array.from(exact.symbols);
  const foldCase =
    new Set(symbols.map((symbol) => symbol.toLowerCase())).size === 32;
  if (!aliases) return numeralsOf(alphabet, foldCase);
  const joined = symbols.join("");
  const readings: Record<string, number> = {};
  for (const [symbol, others] of Object.entries(aliases)) {
    if (
      !symbols.includes(symbol) ||
      !/^[ -~]*$/.test(joined + others) || exact.width > 1
    ) {
      throw badAlphabet("an alias is an ASCII character for an ASCII symbol");
    }
    readings[others] = symbols.indexOf(symbol);
  }
  return asciiNumerals(joined, asciiTables(joined, foldCase, readings));
}

/**
 * Makes a codec for integers of `bits` bits, in a fixed count of symbols whose
 * spare bits hold a parity. The check is weak, and absent when 5 divides
 * `bits`; `crockfordInteger` has a stronger one.
 *
 * @example
 * ```ts
 * import { parityCodec } from "@x/crockford";
 * import assert from "node:assert/strict";
 *
 * assert.equal(parityCodec(16).encode(65535), "ZZZG");
 * ```
 */
export function parityCodec(
  bits: number,
  options: ParityOptions = {},
): IntegerCodec {
  checkRange(bits, "bits", 1, 8 * MAX_BYTES, "make a parity codec");
  checkOptions(options, "make a parity codec");
  const plain = (options.alphabet ?? CROCKFORD) === CROCKFORD &&
    !options.aliases;
  return makeCodec(bits, plain ? crockfordNumerals() : customNumerals(options));
}

const BITS32 = /* @__PURE__ */ makeCodec(
  32,
  /* @__PURE__ */ crockfordNumerals(),
);
const BITS41 = /* @__PURE__ */ makeCodec(
  41,
  /* @__PURE__ */ crockfordNumerals(),
);

/**
 * Writes a 32-bit integer as 7 symbols, with 3 bits of parity.
 *
 * @example
 * ```ts
 * import { decode32, encode32 } from "@x/crockford";
 * import assert from "node:assert/strict";
 *
 * assert.equal(encode32(123456772), "0XDWT16");
 * assert.equal(decode32("oxdwti6"), 123456772);
 * ```
 */
export function encode32(value: number | bigint): string {
  return BITS32.encode(value);
}

/** Reads what {@linkcode encode32} writes. */
export function decode32(text: string): number {
  return BITS32.decode(text);
}

/** Writes a 41-bit integer as 9 symbols, with 4 bits of parity. */
export function encode41(value: number | bigint): string {
  return BITS41.encode(value);
}

/** Reads what {@linkcode encode41} writes. */
export function decode41(text: string): number {
  return BITS41.decode(text);
}

/** Writes a time from 1970 to September 2039, now by default, as 9 symbols. */
export function encodeDate(date: Date | number = Date.now()): string {
  return BITS41.encode(millisecondsOf(date));
}

/** Reads what {@linkcode encodeDate} writes. */
export function decodeDate(text: string): Date {
  return new Date(BITS41.decode(text));
}
