// encode32's forms. A value of `bits` bits takes whole symbols, and the bits
// that are left over, at the low end, hold its parity: the XOR of all its
// groups of that many bits.

import type { Alphabet, IntegerCodec } from "@x/radix";
import {
  asciiNumerals,
  badAlphabet,
  badChecksum,
  checkNatural,
  checkOptions,
  checkRange,
  deriveIntegerCodec,
  digitTables,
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

const BASE = 32;
const DIGIT_BITS = 5;
const DIGIT_MASK = 0b11111;
const PRINTABLE_ASCII = /^[ -~]*$/;

function lowBits(value: number, count: number): number {
  return value & (1 << count) - 1;
}

/** The XOR of all the groups of `spare` bits in the value of `digits`. */
function parityOf(digits: readonly number[], spare: number): number {
  if (spare === 0) return 0;
  let parity = 0;
  // Where in a group the lowest bit of a digit falls.
  let shift = 0;
  for (let i = digits.length - 1; i >= 0; i--) {
    for (let bits = digits[i] << shift; bits > 0; bits >>= spare) {
      parity ^= bits;
    }
    shift = (shift + DIGIT_BITS) % spare;
  }
  return lowBits(parity, spare);
}

/** `digits` moved left by `spare` bits, which take the parity: `length` in all. */
function addParity(
  digits: readonly number[],
  spare: number,
  length: number,
): number[] {
  const moved = new Array<number>(length);
  let carry = parityOf(digits, spare);
  for (let place = 1; place <= length; place++) {
    const bits = (digits.at(-place) ?? 0) << spare | carry;
    moved[length - place] = bits & DIGIT_MASK;
    carry = bits >> DIGIT_BITS;
  }
  return moved;
}

/** The digits of the value in `moved`, without its `spare` bits of parity. */
function dropParity(moved: readonly number[], spare: number): number[] {
  return moved.map((digit, i) => {
    const before = i > 0 ? moved[i - 1] : 0;
    return (before << DIGIT_BITS | digit) >> spare & DIGIT_MASK;
  });
}

function makeCodec(bits: number, numerals: Numerals): IntegerCodec {
  const name = `a ${bits}-bit parity code`;
  const task = `encode ${name}`;
  const length = Math.ceil(bits / DIGIT_BITS);
  const spare = DIGIT_BITS * length - bits;
  const encode = (value: Integer): string => {
    checkNatural(value, task);
    if (exceeds(value, bits)) {
      throw new RangeError(`Cannot ${task}: the value is over 2^${bits} - 1`);
    }
    return numerals.spell(addParity(toDigits(value, BASE), spare, length));
  };
  const read = (text: string): Integer | Fault => {
    const moved = readLimited(numerals, text, MAX_BYTES, length);
    if (moved instanceof Fault) return moved;
    const digits = dropParity(moved, spare);
    const sound = parityOf(digits, spare) === lowBits(moved[length - 1], spare);
    return sound ? fromDigits(digits, BASE) : badChecksum();
  };
  return deriveIntegerCodec(name, encode, read);
}

function crockfordNumerals(): Numerals {
  const leniency = { foldCase: true, strict: LOOK_ALIKES };
  return asciiNumerals(CROCKFORD, digitTables(CROCKFORD, leniency));
}

function customNumerals(
  { alphabet = CROCKFORD, aliases }: ParityOptions,
): Numerals {
  const exact = numeralsOf(alphabet, false);
  if (exact.base !== BASE) {
    throw badAlphabet(
      `a parity codec needs ${BASE} symbols, not ${exact.base}`,
    );
  }
  const symbols = Array.from(exact.symbols);
  const lowered = new Set(symbols.map((symbol) => symbol.toLowerCase()));
  const foldCase = lowered.size === BASE;
  if (!aliases) return numeralsOf(alphabet, foldCase);
  const joined = symbols.join("");
  const readings: Record<string, number> = {};
  for (const [symbol, others] of Object.entries(aliases)) {
    const digit = symbols.indexOf(symbol);
    if (digit < 0) {
      throw badAlphabet("each key of aliases must be one of its symbols");
    }
    if (exact.width > 1 || !PRINTABLE_ASCII.test(joined + others)) {
      throw badAlphabet(
        "with aliases, every symbol and alias must be one printable ASCII character",
      );
    }
    readings[others] = digit;
  }
  const tables = digitTables(joined, { foldCase, strict: readings });
  return asciiNumerals(joined, tables);
}

/**
 * Makes a codec for integers of `bits` bits, in a fixed count of symbols whose
 * spare bits hold a parity. The check is weak, and absent when 5 divides
 * `bits`; `crockfordInteger` has a stronger one.
 *
 * @throws {RangeError} For a bad count of bits, alphabet or alias.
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
 * @throws {RangeError} For a value outside that range.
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

/**
 * Reads what {@linkcode encode32} writes.
 *
 * @throws {DecodeError} If the text is not in the format, or `"checksum"` for a
 * wrong parity.
 */
export function decode32(text: string): number {
  return BITS32.decode(text);
}

/**
 * Writes a 41-bit integer as 9 symbols, with 4 bits of parity.
 *
 * @throws {RangeError} For a value outside that range.
 */
export function encode41(value: number | bigint): string {
  return BITS41.encode(value);
}

/**
 * Reads what {@linkcode encode41} writes.
 *
 * @throws {DecodeError} If the text is not in the format, or `"checksum"` for a
 * wrong parity.
 */
export function decode41(text: string): number {
  return BITS41.decode(text);
}

/**
 * Writes a time from 1970 to September 2039, now by default, as 9 symbols.
 *
 * @throws {RangeError} For a value outside that range.
 */
export function encodeDate(date: Date | number = Date.now()): string {
  return BITS41.encode(millisecondsOf(date));
}

/**
 * Reads what {@linkcode encodeDate} writes.
 *
 * @throws {DecodeError} If the text is not in the format, or `"checksum"` for a
 * wrong parity.
 */
export function decodeDate(text: string): Date {
  return new Date(BITS41.decode(text));
}
