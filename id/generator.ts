// `createIdGenerator`: its options, and which way of making IDs they call for.

import { type Alphabet, BASE58 } from "@x/radix";
import {
  checkOptions,
  checkRange,
  expandRanges,
  MAX_BYTES,
  type Numerals,
  numeralsOf,
  widthFor,
} from "@x/radix/kit";
import { randomNumbers } from "./numbers.ts";
import { randomSymbols } from "./symbols.ts";
import { stampVersion4 } from "./uuidv4.ts";

/**
 * Options for {@linkcode createIdGenerator}. Give `bits` or `length`, not both.
 */
export interface IdGeneratorOptions {
  /**
   * An ID is this many random bits, a multiple of 8, in `fixedWidth`. Its first
   * symbols cover only as much of the alphabet as the bits reach. With `first`,
   * or with over 256 symbols, it is the fewest random symbols that hold as much.
   */
  bits?: number;
  /** An ID is this many symbols, each as likely as any other. */
  length?: number;
  /** `BASE58` by default. A string may hold ranges, such as `"a-z0-9"`. */
  alphabet?: Alphabet;
  /**
   * An alphabet for the first symbol alone: `"a-z"`, say, for an ID that must
   * not start with a digit or `-`.
   */
  first?: Alphabet;
  /** Makes each 128 bits a version 4 UUID, of which 122 bits are random. */
  uuid?: boolean;
}

/** A source of random IDs that all have the same count of symbols. */
export interface IdGenerator {
  /** A new ID. Works detached. */
  generate(): string;
  /** The bits in an ID, at least. */
  readonly bits: number;
  /** The symbols in an ID. */
  readonly length: number;
  /** The alphabet, with its ranges spelled out. */
  readonly alphabet: Alphabet;
  /** The symbols in the alphabet. */
  readonly base: number;
}

type Size = Pick<IdGenerator, "bits" | "length">;

const TASK = "make an ID generator";
const DEFAULT_BITS = 128;
const UUID_BITS = 128;
// With more symbols, bytes have no fixed width.
const MOST_FIXED_SYMBOLS = 256;

function refusal(reason: string): RangeError {
  return new RangeError(`Cannot ${TASK}: ${reason}`);
}

function spelledOut(alphabet: Alphabet): Alphabet {
  return typeof alphabet === "string" ? expandRanges(alphabet) : alphabet;
}

/** Refuses options that contradict each other. */
function checkCombination(
  { bits, length, first, uuid }: IdGeneratorOptions,
  base: number,
): void {
  if (length !== undefined && bits !== undefined) {
    throw refusal("bits and length both set the size (give only one)");
  }
  if (!uuid) return;
  if (length !== undefined) {
    throw refusal("uuid takes its size in bits (leave out length)");
  }
  if (first !== undefined) {
    throw refusal("a UUID's bits decide its first symbol (leave out first)");
  }
  if (base > MOST_FIXED_SYMBOLS) {
    throw refusal(
      `uuid takes an alphabet of at most ${MOST_FIXED_SYMBOLS} symbols, not ${base}`,
    );
  }
}

function sizeOf(
  { bits = DEFAULT_BITS, length, uuid }: IdGeneratorOptions,
  base: number,
  firstBase = base,
): Size {
  const bitsEach = Math.log2(base);
  const bitsLost = bitsEach - Math.log2(firstBase); // to a smaller first alphabet
  if (length !== undefined) {
    checkRange(length, "length", 1, MAX_BYTES, TASK);
    return { bits: Math.floor(length * bitsEach - bitsLost), length };
  }
  checkRange(bits, "bits", 1, 8 * MAX_BYTES, TASK);
  const unit = uuid ? UUID_BITS : 8;
  if (bits % unit) {
    throw refusal(`bits must be a multiple of ${unit}, and ${bits} is not`);
  }
  if (firstBase === base) return { bits, length: widthFor(bits, base) };
  return { bits, length: Math.max(1, Math.ceil((bits + bitsLost) / bitsEach)) };
}

function generatorOf(
  options: IdGeneratorOptions,
  { bits, length }: Size,
  numerals: Numerals,
  first?: Numerals,
): () => string {
  if (first) {
    const head = randomSymbols(first, 1);
    const tail = randomSymbols(numerals, length - 1);
    return () => head() + tail();
  }
  if (options.uuid) return randomNumbers(numerals, bits, stampVersion4);
  return options.bits !== undefined && numerals.base <= MOST_FIXED_SYMBOLS
    ? randomNumbers(numerals, bits)
    : randomSymbols(numerals, length);
}

/**
 * Makes a generator of random IDs. With no size, it takes the fewest symbols
 * that hold 128 bits, as `randomId` does.
 *
 * @throws {RangeError} For a bad alphabet or size, or options that conflict.
 *
 * @example
 * ```ts
 * import { createIdGenerator } from "@x/id";
 * import assert from "node:assert/strict";
 *
 * const pins = createIdGenerator({ length: 6, alphabet: 10 });
 * assert.match(pins.generate(), /^\d{6}$/);
 * assert.equal(createIdGenerator({ bits: 256 }).length, 44);
 *
 * const names = createIdGenerator({ alphabet: "0-9a-z", first: "a-f", length: 8 });
 * assert.match(names.generate(), /^[a-f][0-9a-z]{7}$/);
 * ```
 */
export function createIdGenerator(
  options: IdGeneratorOptions = {},
): IdGenerator {
  checkOptions(options, TASK);
  const { alphabet: written = BASE58 } = options;
  const alphabet = spelledOut(written);
  const numerals = numeralsOf(alphabet);
  const first = options.first === undefined
    ? undefined
    : numeralsOf(spelledOut(options.first));
  checkCombination(options, numerals.base);
  const size = sizeOf(options, numerals.base, first?.base);
  return Object.freeze({
    generate: generatorOf(options, size, numerals, first),
    ...size,
    alphabet: Array.isArray(alphabet) ? Object.freeze([...alphabet]) : alphabet,
    base: numerals.base,
  });
}
