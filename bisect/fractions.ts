// Picking a fraction between two others. A fraction is its digits, with no zero
// at the end, so the empty one is 0. A missing upper bound is 1.
//
// Halving a gap gains log2(base) inserts from each digit, so inserts beside one
// key would lengthen keys without end. But they leave a trace: below a fixed
// key, a run of the highest digit ("nines", as in base 10), and above one, a
// run of zeros. After a run of k such digits, we count by ones in the next k.
// Each digit that the run gains then lasts `base` times as many inserts as the
// one before.

import {
  digitAt,
  stepDigits,
  type Symbols,
  withoutZeros,
} from "./fractional_format.ts";

/**
 * Digits for this many bits, 8 million steps, are enough after any run. Without
 * a limit, a step beside a long key from the original would double its length.
 */
const MOST_STEP_BITS = 23;

/**
 * Adds `step` to the digits that follow a run in `fraction`, from `start` on,
 * and drops those after them. Gives `undefined` if that leaves only zeros.
 */
function stepAfterRun(
  fraction: string,
  start: number,
  run: number,
  step: 1 | -1,
  digits: Symbols,
): string | undefined {
  const most = Math.ceil(MOST_STEP_BITS / Math.log2(digits.text.length));
  const counter = cut(fraction.slice(start), Math.min(run, most), digits);
  // The digit that ended the run has room for the step, so the result fits.
  const stepped = withoutZeros(stepDigits(counter, 0, step, digits)!, digits);
  return stepped ? fraction.slice(0, start) + stepped : undefined;
}

/** The first `length` digits of `fraction`, which goes on with zeros. */
function cut(fraction: string, length: number, digits: Symbols): string {
  return length <= fraction.length
    ? fraction.slice(0, length)
    : fraction.padEnd(length, digits.text[0]);
}

/** How many times in a row `digit` stands in `fraction`, from `start` on. */
function runOf(
  digit: number,
  fraction: string,
  start: number,
  digits: Symbols,
): number {
  const code = digits.text.charCodeAt(digit);
  let at = start;
  while (at < fraction.length && fraction.charCodeAt(at) === code) at++;
  return at - start;
}

/** The room between two fractions. */
export interface Gap {
  readonly low: string;
  readonly high: string | undefined;
  /** The first place where a digit can be above that of `low`. */
  readonly at: number;
  /** That digit must be below this. */
  readonly ceiling: number;
  /** The run of zeros by which `high` has closed in on `low`. */
  readonly zeros: number;
  /** The run of highest digits by which `low` has closed in on `high`. */
  readonly nines: number;
}

/** The gap between `low` and a greater `high`. */
export function gapBetween(
  low: string,
  high: string | undefined,
  digits: Symbols,
): Gap {
  const base = digits.text.length;
  let at = 0;
  let zeros = 0;
  if (high !== undefined) {
    while (at < low.length && low.charCodeAt(at) === high.charCodeAt(at)) at++;
    if (at === low.length) {
      zeros = runOf(0, high, at, digits);
      at += zeros;
    }
    const least = digitAt(low, at, digits) + 1;
    let ceiling = digitAt(high, at, digits);
    // If `high` goes on, its own digit will do where no other fits.
    if (ceiling === least && at + 1 < high.length) ceiling++;
    if (least < ceiling) return { low, high, at, ceiling, zeros, nines: 0 };
    at++;
  }
  // From here on, any digits make a fraction below `high`.
  const nines = runOf(base - 1, low, at, digits);
  return { low, high, at: at + nines, ceiling: base, zeros, nines };
}

/** The shortest fraction near the middle of a gap, as the original picks it. */
export function middleOf({ low, at, ceiling }: Gap, digits: Symbols): string {
  const digit = Math.round((digitAt(low, at, digits) + ceiling) / 2);
  return cut(low, at, digits) + digits.text[digit];
}

/** A fraction that leaves most room where the next insert is likely to go. */
export function nextIn(gap: Gap, digits: Symbols): string {
  const { low, high, at, zeros, nines } = gap;
  let stepped: string | undefined;
  if (nines) stepped = stepAfterRun(low, at, nines, 1, digits);
  if (zeros) {
    stepped = stepAfterRun(high!, low.length + zeros, zeros, -1, digits);
  }
  return stepped ?? middleOf(gap, digits);
}
