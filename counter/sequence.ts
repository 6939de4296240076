// Stepping, comparing and inverting: all on the text, in linear time.

import {
  checkRange,
  checkText,
  compareDigits,
  type Numerals,
  orThrow,
  STANDARD,
  stepDigits,
  STRICT,
  trimZeros,
} from "@x/radix/kit";

/** The counters of one alphabet. */
export interface Sequence {
  readonly numerals: Numerals;
  /**
   * Whether every string is a counter of its own, so that `z` leads to `00`.
   */
  readonly bijective?: boolean;
}

/** A counter, or none yet. */
export type MaybeCounter = string | null | undefined;

export const NAME = "a counter";

/** The digits of `counter`: none if there is no counter. */
export function digitsOf(
  { numerals }: Sequence,
  counter: MaybeCounter,
): number[] {
  checkText(counter ??= "", NAME);
  return orThrow(NAME, numerals.read(counter, STANDARD));
}

/**
 * The text of `digits`, filled on the left to `pad` symbols and at least one.
 */
export function spell(
  { numerals }: Sequence,
  digits: number[],
  pad = 0,
): string {
  checkRange(pad, "pad", 0, 2 ** 24, `write ${NAME}`);
  const fill = Math.max(0, (pad || 1) - digits.length);
  return numerals.symbols[0].repeat(fill) + numerals.spell(digits);
}

export function increment(
  sequence: Sequence,
  counter: MaybeCounter,
  pad?: number,
): string {
  const { base, symbols, tables } = sequence.numerals;
  // Mostly only the last symbol changes, and the others need only be checked.
  const padded = pad === undefined ||
    pad === pad >>> 0 && pad <= counter?.length!;
  if (padded && typeof counter === "string") {
    const table = tables(STRICT);
    let digit = -1;
    for (let i = 0; i < counter.length; i++) {
      const code = counter.charCodeAt(i);
      if ((digit = table[code < 128 ? code : 128]) < 0) break;
    }
    if (digit >= 0 && digit + 1 < base) {
      return counter.slice(0, -1) + symbols[digit + 1];
    }
  }
  const digits = digitsOf(sequence, counter);
  if (digits.length && stepDigits(digits, base, 1) < 0) {
    digits.unshift(sequence.bijective ? 0 : 1);
  }
  return spell(sequence, digits, pad);
}

export function decrement(
  sequence: Sequence,
  counter: string,
  pad?: number,
): string {
  const digits = digitsOf(sequence, counter);
  // A counter that starts with a zero is a padded one, and keeps its width.
  const width = digits[0] ? 0 : digits.length;
  const wrapped = stepDigits(digits, sequence.numerals.base, -1) < 0;
  if (wrapped && (!sequence.bijective || digits.length < 2)) {
    throw new RangeError(
      `Cannot decrement ${NAME}: none comes before the first`,
    );
  }
  if (sequence.bijective) {
    return spell(sequence, digits.slice(wrapped ? 1 : 0), pad);
  }
  return spell(
    sequence,
    trimZeros(digits),
    pad === undefined || pad === 0 ? width : pad,
  );
}

export function order(
  sequence: Sequence,
  a: MaybeCounter,
  b: MaybeCounter,
): -1 | 0 | 1 {
  const left = digitsOf(sequence, a);
  const right = digitsOf(sequence, b);
  return sequence.bijective
    ? compareDigits(left, right)
    : compareDigits(trimZeros(left), trimZeros(right));
}

export function mirror(
  sequence: Sequence,
  counter: MaybeCounter,
  pad?: number,
): string {
  const { numerals } = sequence;
  const digits = digitsOf(
    sequence,
    spell(sequence, digitsOf(sequence, counter), pad),
  );
  return numerals.spell(digits.map((digit) => numerals.base - 1 - digit));
}
