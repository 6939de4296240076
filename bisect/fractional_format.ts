// The keys of the package fractional-indexing. A key is an integer and then a
// fraction, which may be empty and does not end in a zero. The integer is a
// head, which tells its sign and length, and then its digits.

import { checkText, Fault, foreign } from "@x/radix/kit";

/** The default digits: `0-9`, `A-Z` and `a-z`. */
export const BASE_62_DIGITS =
  "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** The default heads: `A-Z` for negative integers, and `a-z` for the others. */
export const BASE_52_DIGITS =
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** What a key is called in messages. */
export const NAME = "a fractional key";

const FOR_VERSION_3 =
  "for keys of fractional-indexing 3, pass BASE_52_DIGITS as intDigits";

/** The digits or the heads of a list. */
export interface Symbols {
  readonly text: string;
  /** The place in `text` of each character code, or -1. */
  readonly values: Int16Array;
  /** Finds a character that is not in `text`. */
  readonly stray: RegExp;
}

/** How the keys of one list are written. */
export interface Notation {
  readonly digits: Symbols;
  readonly heads: Symbols;
}

/** A checked key. */
export interface Key {
  readonly integer: string;
  /** With no zero at its end. */
  readonly fraction: string;
}

/** Symbols have character codes below this, as in the original. */
const CODES = 256;

let knownSymbols: Map<string, Symbols> | undefined;

/** The argument called `what`, checked once. */
function symbolsOf(text: string, what: string): Symbols {
  knownSymbols ??= new Map();
  const known = knownSymbols.get(text);
  if (known) return known;
  if (typeof text !== "string") {
    throw new TypeError(`Cannot make ${NAME}: ${what} must be a string`);
  }
  const codes = text.split("").map((symbol) => symbol.charCodeAt(0));
  const ascend = codes.every((code, i) => code < (codes[i + 1] ?? CODES));
  if (codes.length < 2 || !ascend) {
    throw new RangeError(
      `Cannot make ${NAME}: ${what} must be 2 or more characters up to U+00FF, in ascending order`,
    );
  }
  const values = new Int16Array(CODES).fill(-1);
  codes.forEach((code, value) => values[code] = value);
  const stray = new RegExp(`[^${text.replace(/\W/g, "\\$&")}]`, "g");
  const symbols = { text, values, stray };
  knownSymbols.set(text, symbols);
  return symbols;
}

let usualNotation: Notation | undefined;

/** The notation that the original's last two arguments ask for. */
export function notationOf(digits?: string, intDigits?: string): Notation {
  if (digits === undefined && intDigits === undefined) {
    return usualNotation ??= notationOf(BASE_62_DIGITS, BASE_52_DIGITS);
  }
  const notation = {
    digits: symbolsOf(digits ?? BASE_62_DIGITS, "digits"),
    heads: symbolsOf(intDigits ?? digits ?? BASE_52_DIGITS, "intDigits"),
  };
  if (notation.heads.text.length % 2 === 0) return notation;
  throw new RangeError(
    `Cannot make ${NAME}: intDigits, which defaults to digits, must have an even length (${FOR_VERSION_3})`,
  );
}

/** The value of `text[at]`, or -1 if it is none of `symbols`. */
function valueAt(text: string, at: number, { values }: Symbols): number {
  const code = text.charCodeAt(at);
  return code < CODES ? values[code] : -1;
}

/** The digit at `text[at]`, in checked text that goes on with zeros. */
export function digitAt(text: string, at: number, digits: Symbols): number {
  return at < text.length ? digits.values[text.charCodeAt(at)] : 0;
}

/**
 * The length of an integer, with its head. The two heads in the middle have one
 * digit, and each further out has one more.
 */
function integerLength(head: number, heads: Symbols): number {
  const half = heads.text.length / 2;
  return 1 + (head < half ? half - head : head - half + 1);
}

/** The first or last integer under `head`: the one that is all `digit`. */
function filledInteger(head: number, digit: string, heads: Symbols): string {
  return heads.text[head].padEnd(integerLength(head, heads), digit);
}

/** The integer that a list starts with. */
export function zeroInteger({ digits, heads }: Notation): string {
  return filledInteger(heads.text.length / 2, digits.text[0], heads);
}

/** Whether no integer is below this one. It is a key only with a fraction. */
export function isLeast(integer: string, { digits, heads }: Notation): boolean {
  return integer[0] === heads.text[0] &&
    integer === filledInteger(0, digits.text[0], heads);
}

/** `text` without the zeros at its end. */
export function withoutZeros(text: string, digits: Symbols): string {
  let end = text.length;
  while (end > 0 && digitAt(text, end - 1, digits) === 0) end--;
  return text.slice(0, end);
}

/**
 * From this length on, a pattern is faster than a loop. It takes a quarter off a
 * call with keys of 150 characters, which lists from the original soon have.
 */
const LONG_KEY = 12;

/** Where the first character after the head is that is no digit, or -1. */
function firstStray(text: string, digits: Symbols): number {
  if (text.length >= LONG_KEY) {
    digits.stray.lastIndex = 1;
    return digits.stray.exec(text)?.index ?? -1;
  }
  for (let at = 1; at < text.length; at++) {
    if (valueAt(text, at, digits) < 0) return at;
  }
  return -1;
}

/**
 * The parts of a key, or its fault. Some libraries write zeros at the end of a
 * fraction: they are read, and add nothing.
 */
export function readKey(
  text: string,
  { digits, heads }: Notation,
): Key | Fault {
  checkText(text, NAME);
  const head = valueAt(text, 0, heads);
  if (text && head < 0) return withAdvice(foreign(text, 0), heads);
  const stray = firstStray(text, digits);
  if (stray > 0) return foreign(text, stray);
  const length = integerLength(head, heads);
  if (text.length < length) {
    const fault = new Fault("length", "its integer is cut short", text.length);
    return withAdvice(fault, heads);
  }
  return {
    integer: text.slice(0, length),
    fraction: withoutZeros(text.slice(length), digits),
  };
}

/** Version 3 had letters as heads for any digits. In 4, one must ask. */
function withAdvice(fault: Fault, heads: Symbols): Fault {
  if (heads.text === BASE_52_DIGITS) return fault;
  return new Fault(fault.code, fault.reason, fault.index, FOR_VERSION_3);
}

/**
 * Adds `step` to the number that the digits of `text` from `start` on make, and
 * keeps its length. Gives `undefined` if the result does not fit.
 */
export function stepDigits(
  text: string,
  start: number,
  step: 1 | -1,
  digits: Symbols,
): string | undefined {
  const base = digits.text.length;
  for (let at = text.length - 1; at >= start; at--) {
    const digit = digitAt(text, at, digits) + step;
    if (digit < 0 || digit === base) continue;
    const stepped = text.slice(0, at) + digits.text[digit];
    if (at === text.length - 1) return stepped;
    return stepped.padEnd(text.length, wrappedDigit(step, digits));
  }
}

/** What a digit becomes when `step` carries out of it. */
function wrappedDigit(step: 1 | -1, { text }: Symbols): string {
  return step > 0 ? text[0] : text[text.length - 1];
}

/** The integer after or before `integer`, unless the heads have run out. */
export function stepInteger(
  integer: string,
  step: 1 | -1,
  { digits, heads }: Notation,
): string | undefined {
  const stepped = stepDigits(integer, 1, step, digits);
  if (stepped) return stepped;
  const head = valueAt(integer, 0, heads) + step;
  if (head < 0 || head === heads.text.length) return undefined;
  return filledInteger(head, wrappedDigit(step, digits), heads);
}
