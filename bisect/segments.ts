// A dotted number as its segments: how they are read, and how they compare.

import {
  checkText,
  compareDigits,
  type Numerals,
  orThrow,
  readDigits,
  trimZeros,
} from "@x/radix/kit";

/** One signed integer of a dotted number. */
export interface Segment {
  readonly text: string;
  /** Never true of zero. */
  readonly negative: boolean;
  /** With no leading zeros. */
  readonly digits: number[];
}

const NAME = "a dotted number";

/** The segments of `text`, all checked. */
export function parse(numerals: Numerals, text: string): Segment[] {
  checkText(text, NAME);
  let start = 0;
  return text.split(".").map((segment: string): Segment => {
    const hasMinus = segment[0] === "-";
    const skipped = hasMinus ? 1 : 0;
    const read = readDigits(numerals, segment.slice(skipped), start + skipped);
    const digits = trimZeros(orThrow(NAME, read));
    start += segment.length + 1;
    return { text: segment, negative: hasMinus && digits[0] > 0, digits };
  });
}

/** Orders two segments by value. */
export function compareSegments(a: Segment, b: Segment): -1 | 0 | 1 {
  if (a.negative !== b.negative) return a.negative ? -1 : 1;
  return a.negative
    ? compareDigits(b.digits, a.digits)
    : compareDigits(a.digits, b.digits);
}

/**
 * Where two numbers first differ: the shorter one's length, if nowhere before.
 */
export function firstDifference(a: Segment[], b: Segment[]): number {
  let level = 0;
  while (a[level] && b[level] && compareSegments(a[level], b[level]) === 0) {
    level++;
  }
  return level;
}

/** Orders two parsed numbers. One that runs out is the smaller. */
export function compareParsed(a: Segment[], b: Segment[]): -1 | 0 | 1 {
  const level = firstDifference(a, b);
  if (a[level] && b[level]) return compareSegments(a[level], b[level]);
  if (a.length === b.length) return 0;
  return a.length < b.length ? -1 : 1;
}
