// The public functions: for base 62, and for any ordered alphabet.

import { type Alphabet, BASE62 } from "@x/radix";
import {
  asciiNumerals,
  checkOptions,
  type Integer,
  MAX_BYTES,
  maxBytesOf,
  orderedNumerals,
  toError,
  unsafeValue,
} from "@x/radix/kit";
import { counterAt, numberOf } from "./numbering.ts";
import {
  decrement,
  increment,
  mirror,
  NAME,
  order,
  type Sequence,
} from "./sequence.ts";

/** The functions of this module, for one alphabet. They work detached. */
export interface Counter {
  /** See {@linkcode inc}. */
  inc(counter?: string | null, pad?: number): string;
  /** See {@linkcode dec}. */
  dec(counter: string, pad?: number): string;
  /** See {@linkcode compare}. */
  compare(a?: string | null, b?: string | null): -1 | 0 | 1;
  /** See {@linkcode fromNumber}. */
  fromNumber(value: number | bigint, pad?: number): string;
  /** See {@linkcode toNumber}. */
  toNumber(counter: string): number;
  /** See {@linkcode toBigInt}. */
  toBigInt(counter: string): bigint;
  /** See {@linkcode invert}. */
  invert(counter?: string | null, pad?: number): string;
}

/** Options for {@linkcode createCounter}. */
export interface CounterOptions {
  /** Must ascend in both UTF-16 and UTF-8 order. `BASE62` by default. */
  alphabet?: Alphabet;
  /**
   * Counts through every string, `0 … z, 00, 01`. Such counters have no `pad`.
   */
  bijective?: boolean;
  /** The largest number to convert to or from, in bytes: 65,536 by default. */
  maxBytes?: number;
}

const POSITIONAL: Sequence = {
  numerals: /* @__PURE__ */ asciiNumerals(BASE62),
  bijective: false,
  successors: undefined,
};

function asNumber(value: Integer): number {
  if (typeof value === "number") return value;
  throw toError(NAME, unsafeValue("toBigInt"));
}

/**
 * The counter after `counter`, no narrower than it or than `pad` symbols. With
 * no counter, the first.
 *
 * @throws {DecodeError} For a character that is not in the alphabet.
 *
 * @example
 * ```ts
 * import { inc } from "@x/counter";
 * import assert from "node:assert/strict";
 *
 * assert.equal(inc(), "0");
 * assert.equal(inc("z", 4), "0010");
 * ```
 */
export function inc(counter?: string | null, pad?: number): string {
  return increment(POSITIONAL, counter, pad);
}

/**
 * The counter before `counter`. It is padded to `pad`, or else to the width of a
 * counter that starts with a zero.
 *
 * @throws {RangeError} For the first counter.
 */
export function dec(counter: string, pad?: number): string {
  return decrement(POSITIONAL, counter, pad);
}

/** Orders two counters by value. No counter at all comes first. */
export function compare(a?: string | null, b?: string | null): -1 | 0 | 1 {
  return order(POSITIONAL, a, b);
}

/** The counter with the number `value`, counted from zero. */
export function fromNumber(value: number | bigint, pad?: number): string {
  return counterAt(POSITIONAL, MAX_BYTES, value, pad);
}

/**
 * The number of `counter`.
 *
 * @throws {DecodeError} `"overflow"` past 2^53 - 1, where `toBigInt` serves.
 */
export function toNumber(counter: string): number {
  return asNumber(numberOf(POSITIONAL, MAX_BYTES, counter));
}

/** The number of `counter`, whatever its size. */
export function toBigInt(counter: string): bigint {
  return BigInt(numberOf(POSITIONAL, MAX_BYTES, counter));
}

/**
 * Pads `counter` and mirrors each digit, so that one width sorts in reverse.
 */
export function invert(counter?: string | null, pad?: number): string {
  return mirror(POSITIONAL, counter, pad);
}

/**
 * Makes the functions of this module for another alphabet, or for bijective
 * counters.
 *
 * @throws {RangeError} For an alphabet that does not ascend.
 *
 * @example
 * ```ts
 * import { createCounter } from "@x/counter";
 * import assert from "node:assert/strict";
 *
 * const columns = createCounter({
 *   alphabet: "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
 *   bijective: true,
 * });
 * assert.equal(columns.inc("Z"), "AA");
 * assert.equal(columns.fromNumber(702), "AAA");
 * ```
 */
export function createCounter(options: CounterOptions = {}): Counter {
  checkOptions(options, `make ${NAME}`);
  const { alphabet = BASE62, bijective } = options;
  const maxBytes = maxBytesOf(options, NAME);
  const sequence: Sequence = {
    numerals: orderedNumerals(alphabet),
    bijective: Boolean(bijective),
    successors: undefined,
  };
  const checkedPad = (pad?: number): number | undefined => {
    if (!bijective || !pad) return pad;
    throw new RangeError(
      `Cannot pad ${NAME}: it is bijective, so "00" is not "0" (leave out pad)`,
    );
  };
  return {
    inc: (counter, pad) => increment(sequence, counter, checkedPad(pad)),
    dec: (counter, pad) => decrement(sequence, counter, checkedPad(pad)),
    compare: (a, b) => order(sequence, a, b),
    fromNumber: (value, pad) =>
      counterAt(sequence, maxBytes, value, checkedPad(pad)),
    toNumber: (counter) => asNumber(numberOf(sequence, maxBytes, counter)),
    toBigInt: (counter) => BigInt(numberOf(sequence, maxBytes, counter)),
    invert: (counter, pad) => mirror(sequence, counter, checkedPad(pad)),
  };
}
