// Comparing dotted numbers, which a sort does many times for each. Segments of
// ASCII under 2^53 are read straight into doubles, with nothing allocated. All
// others, and every fault, are left to `parse`.

import { type Numerals, STANDARD } from "@x/radix/kit";
import { compareParsed, parse } from "./segments.ts";

const DOT = 46;
const MINUS = 45;

/** The entry of a table of digits that stands for all codes past ASCII. */
const NOT_ASCII = 128;

/** Stands for the segments of a number that has run out: less than any. */
const NO_SEGMENT = -Infinity;

/** Where the segment after the last one read starts; past the end if none. */
let nextStart = 0;

/** The value of the segment at `from`, or `NaN` if it is one for `parse`. */
function readSegment(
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
    const digit = table[code < NOT_ASCII ? code : NOT_ASCII];
    if (digit < 0) return NaN;
    value = value * base + digit;
  }
  nextStart = at + 1;
  if (at === start || value > Number.MAX_SAFE_INTEGER) return NaN;
  return negative ? -value : value;
}

/** The order of two numbers, unless either has a segment for `parse`. */
function compareShort(
  numerals: Numerals,
  a: string,
  b: string,
): -1 | 0 | 1 | undefined {
  const table = numerals.tables(STANDARD);
  let order: -1 | 0 | 1 = 0;
  let inA = 0;
  let inB = 0;
  // The first difference decides, but the rest must still be checked.
  while (inA <= a.length || inB <= b.length) {
    let left = NO_SEGMENT;
    let right = NO_SEGMENT;
    if (inA <= a.length) {
      left = readSegment(a, inA, table, numerals.base);
      inA = nextStart;
    }
    if (inB <= b.length) {
      right = readSegment(b, inB, table, numerals.base);
      inB = nextStart;
    }
    if (Number.isNaN(left) || Number.isNaN(right)) return undefined;
    if (order === 0 && left !== right) order = left < right ? -1 : 1;
  }
  return order;
}

/** Orders two dotted numbers, and checks all of both. */
export function compareTexts(
  numerals: Numerals,
  a: string,
  b: string,
): -1 | 0 | 1 {
  const areTexts = typeof a === "string" && typeof b === "string";
  const order = areTexts ? compareShort(numerals, a, b) : undefined;
  return order ?? compareParsed(parse(numerals, a), parse(numerals, b));
}
