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
  readonly bijective: boolean;
  /** See `successorsOf`. Made on first use. */
  successors: (string | undefined)[] | undefined;
}

/** A counter, or none yet. */
export type MaybeCounter = string | null | undefined;

/** What messages call a counter. */
export const NAME = "a counter";

/** The widest `pad`: 2^24. */
const MOST_PAD = 16_777_216;
const ASCII = 128;

/** The digits of `counter`: none if there is no counter. */
function digitsOf(
  { numerals }: Sequence,
  counter: MaybeCounter,
): number[] {
  const text = counter ?? "";
  checkText(text, NAME);
  return orThrow(NAME, numerals.read(text, STANDARD));
}

/**
 * The text of `digits`, filled on the left to `pad` symbols and at least one.
 */
export function spell(
  { numerals }: Sequence,
  digits: number[],
  pad = 0,
): string {
  checkRange(pad, "pad", 0, MOST_PAD, `write ${NAME}`);
  const width = Math.max(pad, 1);
  const fill = Math.max(0, width - digits.length);
  return numerals.symbols[0].repeat(fill) + numerals.spell(digits);
}

/**
 * For the code of each symbol that is one ASCII character, the symbol after it,
 * or "" after the last. It is one kind of array for all alphabets, which keeps
 * the loop that they share fast.
 */
function successorsOf({ symbols, tables }: Numerals): (string | undefined)[] {
  return Array.from(
    tables(STRICT).subarray(0, ASCII),
    (digit) => digit < 0 ? undefined : symbols[digit + 1] ?? "",
  );
}

/**
 * The counter after `counter` in the usual case: it is plain ASCII, and only
 * its last symbol changes, so that the others need only be checked.
 */
function stepLastSymbol(
  sequence: Sequence,
  counter: string,
): string | undefined {
  const successors = sequence.successors ??= successorsOf(sequence.numerals);
  let next: string | undefined;
  for (let i = 0; i < counter.length; i++) {
    const code = counter.charCodeAt(i);
    next = code < ASCII ? successors[code] : undefined;
    if (next === undefined) return undefined;
  }
  return next ? counter.slice(0, -1) + next : undefined;
}

/** Whether `pad` is absent, or is a sound one that `counter` already fills. */
function isFilled(counter: string, pad: number | undefined): boolean {
  return pad === undefined ||
    Number.isInteger(pad) && pad >= 0 && pad <= counter.length;
}

/** The counter after `counter`, or the first. */
export function increment(
  sequence: Sequence,
  counter: MaybeCounter,
  pad?: number,
): string {
  if (typeof counter === "string" && isFilled(counter, pad)) {
    const next = stepLastSymbol(sequence, counter);
    if (next !== undefined) return next;
  }
  const digits = digitsOf(sequence, counter);
  // No counter has no digits, and `spell` fills that to the first.
  if (digits.length > 0) {
    const wrapped = stepDigits(digits, sequence.numerals.base, 1) < 0;
    if (wrapped) digits.unshift(sequence.bijective ? 0 : 1);
  }
  return spell(sequence, digits, pad);
}

/** The counter before `counter`. */
export function decrement(
  sequence: Sequence,
  counter: string,
  pad?: number,
): string {
  const { numerals, bijective } = sequence;
  const digits = digitsOf(sequence, counter);
  // A counter that starts with a zero is a padded one, and keeps its width.
  const width = digits[0] === 0 ? digits.length : 0;
  const wrapped = stepDigits(digits, numerals.base, -1) < 0;
  // Before a bijective "00" comes "z", which is one symbol shorter.
  const shortens = wrapped && bijective && digits.length > 1;
  if (wrapped && !shortens) {
    throw new RangeError(
      `Cannot decrement ${NAME}: no counter comes before the first`,
    );
  }
  if (shortens) digits.shift();
  if (bijective) return spell(sequence, digits, pad);
  const keepsWidth = pad === undefined || pad === 0;
  return spell(sequence, trimZeros(digits), keepsWidth ? width : pad);
}

/** Orders two counters. Leading zeros count only in bijective ones. */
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

/** `counter`, padded, with each digit as far from the last as it was from zero. */
export function mirror(
  sequence: Sequence,
  counter: MaybeCounter,
  pad?: number,
): string {
  const { numerals } = sequence;
  const padded = spell(sequence, digitsOf(sequence, counter), pad);
  const last = numerals.base - 1;
  return numerals.spell(
    digitsOf(sequence, padded).map((digit) => last - digit),
  );
}
