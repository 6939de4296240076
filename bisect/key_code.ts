// A key is a path of integers, each written as a head character and the count
// of base 36 digits that the head calls for. Stored keys depend on every number
// here; docs/key-format.md is the specification.

import { cutShort, type Fault, foreign } from "@x/radix/kit";

const SYMBOLS = "0123456789abcdefghijklmnopqrstuvwxyz";

/** For each head, how many digits follow it. */
const DIGITS = "643211111100000000000000001111112346";

/**
 * The least integer, `0000000`. The greatest is `-LEAST - 1`, and `i` is zero.
 */
export const LEAST = -2178510128;

/** The least integer under each head, and one more past the last. */
let firsts: Float64Array | undefined;

function firstsOfHeads(): Float64Array {
  let first = LEAST;
  return firsts ??= Float64Array.of(
    first,
    ...[...DIGITS].map((count) => first += 36 ** +count),
  );
}

/** The text of one integer. */
export function writeInteger(value: number): string {
  const firsts = firstsOfHeads();
  let head = 0;
  for (let step = 32; step; step >>= 1) {
    if (head + step < 36 && firsts[head + step] <= value) head += step;
  }
  let text = "";
  let rest = value - firsts[head] >>> 0;
  for (let count = DIGITS.charCodeAt(head) - 48; count; count--) {
    text = SYMBOLS[rest % 36] + text;
    rest = rest / 36 >>> 0;
  }
  return SYMBOLS[head] + text;
}

function digitAt(key: string, at: number): number {
  const code = key.charCodeAt(at);
  return code > 47 && code < 58
    ? code - 48
    : code > 96 && code < 123
    ? code - 87
    : -1;
}

/** Where the integer that starts at `key[at]` ends. */
export function endOf(key: string, at: number): number {
  return at + DIGITS.charCodeAt(digitAt(key, at)) - 47;
}

/** The integer that starts at `key[at]`, in a checked key. */
export function integerAt(key: string, at: number): number {
  let rest = 0;
  for (let i = at + 1, end = endOf(key, at); i < end; i++) {
    rest = rest * 36 + digitAt(key, i);
  }
  return firstsOfHeads()[digitAt(key, at)] + rest;
}

/** What keeps `text` from being a key, if anything. */
export function faultIn(text: string): Fault | undefined {
  let start = 0;
  let end = 0;
  for (let at = 0; at < text.length; at++) {
    if (digitAt(text, at) < 0) return foreign(text, at);
    if (at === end) end = endOf(text, start = at);
  }
  // Nothing would fit before a key that ends in the least integer.
  const whole = end && end === text.length &&
    (end - start < 7 || integerAt(text, start) > LEAST);
  return whole ? undefined : cutShort(start);
}

/**
 * The integer `step` after the first of a checked key, if only its last digit
 * differs.
 */
export function nudge(key: string, step: number): string | undefined {
  const last = endOf(key, 0) - 1;
  const digit = digitAt(key, last) + step;
  if (last && digit > 0 && digit < 36) {
    return key.slice(0, last) + SYMBOLS[digit];
  }
}
