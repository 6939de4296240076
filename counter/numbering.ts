// Counters as numbers. A bijective counter of n digits comes after all shorter
// ones, of which there are base + base^2 + … + base^(n-1): so its number is its
// value with 1 added at every place but the last.

import {
  checkText,
  checkValue,
  type Integer,
  orThrow,
  readLimited,
  toDigits,
  valueWithin,
} from "@x/radix/kit";
import { NAME, type Sequence, spell } from "./sequence.ts";

/** The counter whose number is `value`. */
export function counterAt(
  sequence: Sequence,
  maxBytes: number,
  value: Integer,
  pad?: number,
): string {
  checkValue(value, maxBytes, `write ${NAME}`);
  const { base } = sequence.numerals;
  const digits = toDigits(value, base);
  if (sequence.bijective) {
    let borrow = 0;
    for (let i = digits.length - 2; i >= 0; i--) {
      const digit = digits[i] - 1 - borrow;
      borrow = digit < 0 ? 1 : 0;
      digits[i] = digit + borrow * base;
    }
    // A borrow from past the first place means that the counter is one shorter.
    if (borrow) digits.shift();
  }
  return spell(sequence, digits, pad);
}

/** The number of `counter`: a `bigint` only if no `number` holds it. */
export function numberOf(
  { numerals, bijective }: Sequence,
  maxBytes: number,
  counter: string,
): Integer {
  checkText(counter, NAME);
  const digits = orThrow(NAME, readLimited(numerals, counter, maxBytes));
  if (bijective) {
    for (let i = 0; i < digits.length - 1; i++) digits[i] += 1;
  }
  return orThrow(NAME, valueWithin(digits, numerals.base, maxBytes));
}
