// Stepping and bisecting dotted numbers, in `BASE62` or any other alphabet.

import { type Alphabet, BASE62 } from "@x/radix";
import {
  asciiNumerals,
  badAlphabet,
  hasCharacter,
  type Numerals,
  numeralsOf,
  stepSigned,
} from "@x/radix/kit";
import { compareTexts } from "./compare.ts";
import {
  compareParsed,
  compareSegments,
  firstDifference,
  parse,
  type Segment,
} from "./segments.ts";

/** The functions of this module, for one alphabet. They work detached. */
export interface Bisect {
  /** See {@linkcode zero}. */
  zero(): string;
  /** See {@linkcode inc}. */
  inc(value: string): string;
  /** See {@linkcode dec}. */
  dec(value: string): string;
  /** See {@linkcode bisect}. */
  bisect(value: string): string;
  /** See {@linkcode compare}. */
  compare(a: string, b: string): -1 | 0 | 1;
  /** See {@linkcode between}. */
  between(a?: string | null, b?: string | null): string;
}

const DEFAULT = /* @__PURE__ */ asciiNumerals(BASE62);

/** The number that ends at `level`, where it is `step` away from `path`. */
function stepAt(
  numerals: Numerals,
  path: Segment[],
  level: number,
  step: 1 | -1,
): string {
  const { negative, digits } = path[level];
  const head = path.slice(0, level).map(({ text }) => text + ".").join("");
  return head + stepSigned(numerals, negative, digits, step);
}

function stepLast(numerals: Numerals, value: string, step: 1 | -1): string {
  const path = parse(numerals, value);
  return stepAt(numerals, path, path.length - 1, step);
}

function deepen(numerals: Numerals, value: string): string {
  parse(numerals, value);
  return `${value}.${numerals.symbols[0]}`;
}

/** A number between `a` and `b`: a step at the highest level with room. */
function inGap(
  numerals: Numerals,
  a?: string | null,
  b?: string | null,
): string {
  const low = a === undefined || a === null ? [] : parse(numerals, a);
  if (b === undefined || b === null) {
    return low.length ? stepAt(numerals, low, 0, 1) : numerals.symbols[0];
  }
  const high = parse(numerals, b);
  if (compareParsed(low, high) >= 0) {
    throw new RangeError(
      "Cannot make a dotted number: the bounds are equal or out of order (pass the lower one first)",
    );
  }
  const level = firstDifference(low, high);
  // `b` only adds segments to `a`, or there is no `a`: step down from `b`.
  if (!low[level]) return stepAt(numerals, high, level, -1);
  const next = stepAt(numerals, low, level, 1);
  if (compareSegments(parse(numerals, next)[level], high[level]) < 0) {
    return next;
  }
  // The two are neighbours at this level, so the room is one level down.
  return low[level + 1]
    ? stepAt(numerals, low, level + 1, 1)
    : deepen(numerals, a!);
}

/** The number to start from. */
export function zero(): string {
  return "0";
}

/**
 * Adds one to the last segment.
 *
 * @example
 * ```ts
 * import { dec, inc } from "@x/bisect";
 * import assert from "node:assert/strict";
 *
 * assert.equal(inc("50.z"), "50.10");
 * assert.equal(dec("50.0"), "50.-1");
 * ```
 */
export function inc(value: string): string {
  return stepLast(DEFAULT, value, 1);
}

/** Takes one from the last segment. */
export function dec(value: string): string {
  return stepLast(DEFAULT, value, -1);
}

/** Adds a segment, which gives a number between `value` and `inc(value)`. */
export function bisect(value: string): string {
  return deepen(DEFAULT, value);
}

/** Orders two numbers: `50`, `50.-1`, `50.0`, `51`. String order does not. */
export function compare(a: string, b: string): -1 | 0 | 1 {
  return compareTexts(DEFAULT, a, b);
}

/**
 * A number after `a` and before `b`; either may be left out.
 *
 * @throws {DecodeError} If a bound is no dotted number.
 * @throws {RangeError} If the bounds are equal or out of order.
 */
export function between(a?: string | null, b?: string | null): string {
  return inGap(DEFAULT, a, b);
}

/**
 * Makes the functions of this module for any alphabet without `.` and `-`.
 *
 * @example
 * ```ts
 * import { createBisect } from "@x/bisect";
 * import assert from "node:assert/strict";
 *
 * assert.equal(createBisect(10).inc("50.9"), "50.10");
 * ```
 */
export function createBisect(alphabet: Alphabet = BASE62): Bisect {
  const numerals = numeralsOf(alphabet);
  if (hasCharacter(numerals, ".") || hasCharacter(numerals, "-")) {
    throw badAlphabet('dotted numbers need "." and "-" for themselves');
  }
  return {
    zero: () => numerals.symbols[0],
    inc: (value) => stepLast(numerals, value, 1),
    dec: (value) => stepLast(numerals, value, -1),
    bisect: (value) => deepen(numerals, value),
    compare: (a, b) => compareTexts(numerals, a, b),
    between: (a, b) => inGap(numerals, a, b),
  };
}
