import type { Alphabet } from "@x/radix";
import {
  cachedNumerals,
  checkText,
  Fault,
  foldsCase,
  hasCharacter,
  leadingZeros,
  type Numerals,
  orThrow,
  readDigits,
  STANDARD,
  stepSigned,
  wrongLength,
} from "@x/radix/kit";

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
  const numerals = cachedNumerals(base);
  checkText(text, `base${numerals.base}`);
  let digits = text.slice(signLength(text, numerals));
  if (pointOk && !hasCharacter(numerals, ".")) digits = digits.replace(".", "");
  return !(readDigits(numerals, digits) instanceof Fault);
}

function stepInt(text: string, base: Alphabet, step: 1 | -1): string {
  const numerals = cachedNumerals(base);
  const name = `base${numerals.base}`;
  checkText(text, name);
  const sign = signLength(text, numerals);
  const digits = orThrow(
    name,
    readDigits(numerals, text.slice(sign), sign || undefined),
  );
  const zeros = leadingZeros(digits);
  if (zeros === digits.length && step < 0 && hasCharacter(numerals, "-")) {
    throw new RangeError(
      `Cannot encode ${name}: the value is negative, and "-" is in the alphabet`,
    );
  }
  const result = stepSigned(numerals, sign === 1, digits, step);
  // Digits that the carry did not reach keep their case.
  const given = text.slice(0, sign) + text.slice(sign + zeros);
  if (!foldsCase(base) || given.length !== result.length) {
    return result;
  }
  const lower = given.toLowerCase();
  let kept = 0;
  while (kept < result.length && lower[kept] === result[kept]) kept++;
  return given.slice(0, kept) + result.slice(kept);
}

/**
 * Adds one to a signed integer, in linear time.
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
  const numerals = cachedNumerals(base);
  const name = `base${numerals.base}`;
  checkText(symbol, name);
  const digits = orThrow(name, readDigits(numerals, symbol));
  const digit = orThrow(
    name,
    digits.length > 1 ? wrongLength(digits.length, 1) : digits[0],
  );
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
  const numerals = cachedNumerals(alphabet);
  const name = `base${numerals.base}`;
  checkText(symbol, name);
  const digits = numerals.read(symbol, STANDARD);
  if (!(digits instanceof Fault) && digits.length === 1) return digits[0];
  if (/^.$/su.test(symbol)) return -1;
  throw new RangeError(`Cannot decode ${name}: expected one symbol`);
}

/** The symbol of `digit`, or `undefined` if the alphabet has none. */
export function valToChar(
  digit: number,
  alphabet: Alphabet = 36,
): string | undefined {
  const { base, symbols } = cachedNumerals(alphabet);
  if (typeof digit !== "number") {
    throw new TypeError(`Cannot encode base${base}: expected a number`);
  }
  return symbols[digit];
}
