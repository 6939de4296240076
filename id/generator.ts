import { type Alphabet, BASE58, fixedWidth } from "@x/radix";
import {
  checkOptions,
  checkRange,
  MAX_BYTES,
  numeralsOf,
  widthFor,
} from "@x/radix/kit";
import { drawInto, randomBelow } from "./random.ts";
import { stampUuid } from "./uuid.ts";

/**
 * Options for {@linkcode createIdGenerator}. Give `bits` or `length`, not both.
 */
export interface IdGeneratorOptions {
  /**
   * An ID is this many random bits, a multiple of 8, in `fixedWidth`. Its first
   * symbols cover only as much of the alphabet as the bits reach.
   */
  bits?: number;
  /** An ID is this many symbols, each as likely as any other. */
  length?: number;
  /** `BASE58` by default. */
  alphabet?: Alphabet;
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
  /** The alphabet. */
  readonly alphabet: Alphabet;
  /** The symbols in the alphabet. */
  readonly base: number;
}

const TASK = "make an ID generator";

function fromBytes(
  alphabet: Alphabet,
  bits: number,
  uuid?: boolean,
): () => string {
  const { encode } = fixedWidth(alphabet);
  const bytes = new Uint8Array(bits / 8);
  return (): string => {
    drawInto(bytes);
    for (let at = 0; uuid && at < bytes.length; at += 16) {
      stampUuid(bytes, at, 4);
    }
    return encode(bytes);
  };
}

/**
 * Makes a generator of random IDs. With no size, it takes the fewest symbols
 * that hold 128 bits, as `randomId` does.
 *
 * @example
 * ```ts
 * import { createIdGenerator } from "@x/id";
 * import assert from "node:assert/strict";
 *
 * const pins = createIdGenerator({ length: 6, alphabet: 10 });
 * assert.match(pins.generate(), /^\d{6}$/);
 * assert.equal(createIdGenerator({ bits: 256 }).length, 44);
 * ```
 */
export function createIdGenerator(
  options: IdGeneratorOptions = {},
): IdGenerator {
  checkOptions(options, TASK);
  const { alphabet = BASE58, uuid } = options;
  const { base, spell } = numeralsOf(alphabet);
  let { bits = 128, length } = options;
  if (length === undefined) {
    checkRange(bits, "bits", 1, 8 * MAX_BYTES, TASK);
    const unit = uuid ? 128 : 8;
    if (bits % unit) {
      throw new RangeError(
        `Cannot ${TASK}: bits must be a multiple of ${unit}`,
      );
    }
    length = widthFor(bits, base);
  } else {
    if (options.bits !== undefined || uuid) {
      throw new RangeError(
        `Cannot ${TASK}: length goes with neither bits nor uuid`,
      );
    }
    checkRange(length, "length", 1, MAX_BYTES, TASK);
    bits = Math.floor(length * Math.log2(base));
  }
  const count = length;
  const fromSymbols = (): string => {
    const digits = new Array<number>(count);
    for (let i = 0; i < count; i++) digits[i] = randomBelow(base);
    return spell(digits);
  };
  // Over 256 symbols there is no fixed width for bytes.
  const asBytes = uuid || (options.bits !== undefined && base <= 256);
  return Object.freeze({
    generate: asBytes ? fromBytes(alphabet, bits, uuid) : fromSymbols,
    bits,
    length,
    alphabet: Array.isArray(alphabet) ? Object.freeze([...alphabet]) : alphabet,
    base,
  });
}
