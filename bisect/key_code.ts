// A key is a path of integers, each written as a head character and the count of
// base 36 digits that the head calls for. Stored keys depend on every number
// here; docs/key-format.md is the specification.

import { cutShort, type Fault, foreign } from "@x/radix/kit";

const SYMBOLS = "0123456789abcdefghijklmnopqrstuvwxyz";

/** For each head, how many digits follow it. */
const DIGITS = "643211111100000000000000001111112346";

/** The least integer, `0000000`. The greatest is `-LEAST - 1`, and `i` is zero. */
export const LEAST = -2178510128;

/** The least integer under each head, and one more past the last. */
let firsts: number[] | undefined;

function firstOf(head: number): number {
  let first = LEAST;
  firsts ??= [first, ...[...DIGITS].map((count) => first += 36 ** +count)];
  return firsts[head];
}

/** The text of one integer. */
export function writeInteger(value: number): string {
  let head = 18;
  while (value < firstOf(head)) head--;
  while (value >= firstOf(head + 1)) head++;
  let digits = "";
  for (
    let rest = value - firstOf(head);
    digits.length < +DIGITS[head];
    rest = rest / 36 | 0
  ) {
    digits = SYMBOLS[rest % 36] + digits;
  }
  return SYMBOLS[head] + digits;
}

/** How many characters the integer at `key[at]` has. */
export function lengthAt(key: string, at: number): number {
  return DIGITS.charCodeAt(digitAt(key, at)) - 47;
}

function digitAt(key: string, at: number): number {
  const code = key.charCodeAt(at);
  return code > 47 && code < 58
    ? code - 48
    : code > 96 && code < 123
    ? code - 87
    : -1;
}

/** The integers of `key`. */
export function readPath(key: string): number[] | Fault {
  const path: number[] = [];
  let due = 0; // digits that the current integer still lacks
  let head = 0;
  let rest = 0;
  for (let at = 0; at < key.length; at++) {
    const digit = digitAt(key, at);
    if (digit < 0) return foreign(key, at);
    if (due) {
      rest = rest * 36 + digit;
      due--;
    } else {
      head = digit;
      rest = 0;
      due = lengthAt(key, at) - 1;
    }
    if (!due) path.push(firstOf(head) + rest);
  }
  // Nothing would fit before a key that ends in the least integer.
  const whole = !due && path.length && path[path.length - 1] > LEAST;
  return whole ? path : cutShort(Math.max(0, key.length - 1));
}
