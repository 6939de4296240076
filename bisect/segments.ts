import {
  checkText,
  compareDigits,
  type Numerals,
  orThrow,
  readDigits,
  STANDARD,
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
  let at = 0;
  return text.split(".").map((text: string): Segment => {
    const sign = text[0] === "-" ? 1 : 0;
    const digits = trimZeros(
      orThrow(NAME, readDigits(numerals, text.slice(sign), at + sign)),
    );
    at += text.length + 1;
    return { text, negative: sign === 1 && digits[0] > 0, digits };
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
  while (a[level] && b[level] && !compareSegments(a[level], b[level])) level++;
  return level;
}

/** Orders two parsed numbers. One that runs out is the smaller. */
export function compareParsed(a: Segment[], b: Segment[]): -1 | 0 | 1 {
  const level = firstDifference(a, b);
  if (a[level] && b[level]) return compareSegments(a[level], b[level]);
  return a[level] ? 1 : b[level] ? -1 : 0;
}

const DOT = 46;
const MINUS = 45;

/** Where `shortSegment` stopped: past the dot, or past the end. */
let next = 0;

/**
 * The value of the segment at `from`, or `NaN` unless it is sound ASCII and
 * safe.
 */
function shortSegment(
  text: string,
  from: number,
  table: Int32Array,
  base: number,
): number {
  const negative = from < text.length && text.charCodeAt(from) === MINUS;
  const start = negative ? from + 1 : from;
  let value = 0;
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === DOT) break;
    const digit = table[code < 128 ? code : 128];
    if (digit < 0) return NaN;
    value = value * base + digit;
  }
  next = at + 1;
  return at === start || value > Number.MAX_SAFE_INTEGER
    ? NaN
    : negative
    ? -value
    : value;
}

/** Orders two dotted numbers, and checks all of both. */
export function compareTexts(
  numerals: Numerals,
  a: string,
  b: string,
): -1 | 0 | 1 {
  // Segments under 2^53 are read straight into doubles, with nothing allocated.
  let sound = typeof a === "string" && typeof b === "string";
  let order: -1 | 0 | 1 = 0;
  const table = numerals.tables(STANDARD);
  for (let i = 0, j = 0; sound && (i <= a.length || j <= b.length);) {
    let left = -Infinity;
    let right = -Infinity;
    if (i <= a.length) {
      left = shortSegment(a, i, table, numerals.base);
      i = next;
    }
    if (j <= b.length) {
      right = shortSegment(b, j, table, numerals.base);
      j = next;
    }
    sound = !Number.isNaN(left - right);
    if (!order && left !== right) order = left < right ? -1 : 1;
  }
  return sound ? order : compareParsed(parse(numerals, a), parse(numerals, b));
}
