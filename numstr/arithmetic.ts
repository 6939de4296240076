// Counting up and down on the text itself, in any base and in linear time.

import type { Alphabet } from "@x/radix";
import {
  cachedNumerals,
  Fault,
  foldsCase,
  hasCharacter,
  leadingZeros,
  type Numerals,
  readDigits,
  STANDARD,
  stepSigned,
  toError,
  wrongLength,
} from "@x/radix/kit";
import { digitsFrom, nameOf, numeralsFor } from "./reading.ts";

/** 1 if `text` starts with a minus sign, which a symbol never is, or else 0. */
function signLength(text: string, numerals: Numerals): 0 | 1 {
  return text[0] === "-" && !hasCharacter(numerals, "-") ? 1 : 0;
}

/**
 * Whether `text` is an optional `-` and digits, with at most one `.` among them
 * if `pointOk`.
 *
 * @example
 * ```ts
 * import { isNumStr } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.equal(isNumStr("-ab.cd", 16, true), true);
 * assert.equal(isNumStr("-"), false);
 * ```
 */
export function isNumStr(
  text: string,
  base: Alphabet = 10,
  pointOk = false,
): boolean {
  const numerals = numeralsFor(text, base);
  let digits = text.slice(signLength(text, numerals));
  if (pointOk && !hasCharacter(numerals, ".")) digits = digits.replace(".", "");
  return !(readDigits(numerals, digits) instanceof Fault);
}

/** `result`, with the case of `given` in the digits that both start with. */
function keepCase(given: string, result: string): string {
  if (given.length !== result.length) return result;
  const lower = given.toLowerCase();
  let kept = 0;
  while (kept < result.length && lower[kept] === result[kept]) kept++;
  return given.slice(0, kept) + result.slice(kept);
}

function stepInt(text: string, base: Alphabet, step: 1 | -1): string {
  const numerals = numeralsFor(text, base);
  const start = signLength(text, numerals);
  const negative = start > 0;
  const digits = digitsFrom(numerals, text, start);
  const zeros = leadingZeros(digits);
  const goesBelowZero = zeros === digits.length && step < 0;
  if (goesBelowZero && hasCharacter(numerals, "-")) {
    throw new RangeError(
      `Cannot encode ${
        nameOf(numerals)
      }: the value is negative, and "-" is in the alphabet, so it cannot be a sign`,
    );
  }
  const result = stepSigned(numerals, negative, digits, step);
  if (!foldsCase(base)) return result;
  return keepCase(text.slice(0, start) + text.slice(start + zeros), result);
}

/**
 * Adds one to a signed integer, in linear time.
 *
 * @throws {DecodeError} For anything but an optional `-` and digits.
 *
 * @example
 * ```ts
 * import { decInt, incInt } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.equal(incInt("FF", 16), "100");
 * assert.equal(decInt("0"), "-1");
 * ```
 */
export function incInt(text: string, base: Alphabet = 10): string {
  return stepInt(text, base, 1);
}

/** Takes one from a signed integer, in linear time. */
export function decInt(text: string, base: Alphabet = 10): string {
  return stepInt(text, base, -1);
}

function stepChar(symbol: string, base: Alphabet, step: 1 | -1): string {
  const numerals = numeralsFor(symbol, base);
  const digits = digitsFrom(numerals, symbol, 0);
  if (digits.length > 1) {
    throw toError(nameOf(numerals), wrongLength(digits.length, 1));
  }
  const [digit] = digits;
  return numerals.symbols[(digit + step + numerals.base) % numerals.base];
}

/** The symbol after `symbol`; after the last comes the first. */
export function incChar(symbol: string, base: Alphabet = 10): string {
  return stepChar(symbol, base, 1);
}

/** The symbol before `symbol`; before the first comes the last. */
export function decChar(symbol: string, base: Alphabet = 10): string {
  return stepChar(symbol, base, -1);
}

/** The digit of `symbol`, or -1 for a character that is not in the alphabet. */
export function charToVal(symbol: string, alphabet: Alphabet = 36): number {
  const numerals = numeralsFor(symbol, alphabet);
  const digits = numerals.read(symbol, STANDARD);
  if (!(digits instanceof Fault) && digits.length === 1) return digits[0];
  const isOneCharacter = /^.$/su.test(symbol);
  if (isOneCharacter) return -1;
  throw new RangeError(
    `Cannot decode ${
      nameOf(numerals)
    }: the text must be one symbol or one character`,
  );
}

/** The symbol of `digit`, or `undefined` if the alphabet has none. */
export function valToChar(
  digit: number,
  alphabet: Alphabet = 36,
): string | undefined {
  const numerals = cachedNumerals(alphabet);
  if (typeof digit !== "number") {
    throw new TypeError(
      `Cannot encode ${nameOf(numerals)}: the digit must be a number`,
    );
  }
  return numerals.symbols[digit];
}
