// A key is a path of integers, each written as a head character and the count
// of base 36 digits that the head calls for. Stored keys depend on every number
// here; docs/key-format.md is the specification.

import { Fault, foreign } from "@x/radix/kit";

const SYMBOLS = "0123456789abcdefghijklmnopqrstuvwxyz";
const BASE = 36;

/** For each head, how many digits follow it. */
const DIGIT_COUNTS = "643211111100000000000000001111112346";

const CODE_OF_0 = 48;
const CODE_OF_9 = 57;
const CODE_OF_A = 97;
const CODE_OF_Z = 122;

/**
 * The least integer, `0000000`. The greatest is `-LEAST - 1`, and `i` is zero.
 */
export const LEAST = -2178510128;
/** The text of `LEAST`. */
export const LEAST_TEXT = "0000000";

function digitCount(head: number): number {
  return DIGIT_COUNTS.charCodeAt(head) - CODE_OF_0;
}

let firsts: Float64Array | undefined;

/** The least integer under each head. */
function firstsOfHeads(): Float64Array {
  if (firsts) return firsts;
  firsts = new Float64Array(BASE);
  firsts[0] = LEAST;
  for (let head = 1; head < BASE; head++) {
    firsts[head] = firsts[head - 1] + BASE ** digitCount(head - 1);
  }
  return firsts;
}

/** The text of one integer. */
export function writeInteger(value: number): string {
  const firsts = firstsOfHeads();
  // A binary search for the last head that starts at `value` or below.
  let head = 0;
  for (let stride = 32; stride > 0; stride >>= 1) {
    const next = head + stride;
    if (next < BASE && firsts[next] <= value) head = next;
  }
  // Six digits are under 2^32, so `>>> 0` only rounds down, and it lets the
  // engine divide integers.
  let rest = (value - firsts[head]) >>> 0;
  let digits = "";
  for (let left = digitCount(head); left > 0; left--) {
    digits = SYMBOLS[rest % BASE] + digits;
    rest = (rest / BASE) >>> 0;
  }
  return SYMBOLS[head] + digits;
}

/** The value of `key[at]`, or -1 if it is none of `SYMBOLS`. */
function digitAt(key: string, at: number): number {
  const code = key.charCodeAt(at);
  if (code >= CODE_OF_0 && code <= CODE_OF_9) return code - CODE_OF_0;
  if (code >= CODE_OF_A && code <= CODE_OF_Z) return code - CODE_OF_A + 10;
  return -1;
}

/** Where the integer that starts at `key[at]` ends. */
export function endOf(key: string, at: number): number {
  return at + 1 + digitCount(digitAt(key, at));
}

/** The integer that starts at `key[at]`, in a checked key. */
export function integerAt(key: string, at: number): number {
  const end = endOf(key, at);
  let rest = 0;
  for (let i = at + 1; i < end; i++) rest = rest * BASE + digitAt(key, i);
  return firstsOfHeads()[digitAt(key, at)] + rest;
}

/** What keeps `text` from being a key, if anything. */
export function faultIn(text: string): Fault | undefined {
  // Where the last integer so far starts, and where its head says that it ends.
  let start = 0;
  let end = 0;
  for (let at = 0; at < text.length; at++) {
    if (digitAt(text, at) < 0) return foreign(text, at);
    if (at === end) {
      start = at;
      end = endOf(text, at);
    }
  }
  // Nothing would fit right before a key that ended in the least integer, so
  // another must follow it.
  const endsInLeast = end - start === LEAST_TEXT.length &&
    text.endsWith(LEAST_TEXT);
  if (text && end === text.length && !endsInLeast) return undefined;
  return new Fault("length", "the key is cut short in the part", start);
}

/**
 * The integer that is `step` from the first of a checked key, if only their
 * last digits differ. That digit is never 0, so this is never `LEAST`.
 */
export function nudge(key: string, step: number): string | undefined {
  const last = endOf(key, 0) - 1;
  const digit = digitAt(key, last) + step;
  if (last === 0 || digit <= 0 || digit >= BASE) return undefined;
  return key.slice(0, last) + SYMBOLS[digit];
}
