/**
 * The base64 VLQ of source maps: a list of signed integers as text.
 *
 * Each character is a digit of 5 bits, the low digit first, and a sixth bit
 * that is set while more follow. The lowest bit of a value's first digit is its
 * sign, and the rest is its magnitude.
 *
 * @example
 * ```ts
 * import { decodeVlq } from "@x/varint/vlq";
 * import assert from "node:assert/strict";
 *
 * const line = "AAAA,IAAMA";
 * assert.deepEqual(line.split(",").map(decodeVlq), [
 *   [0, 0, 0, 0],
 *   [4, 0, 0, 6, 0],
 * ]);
 * ```
 *
 * @module
 */

import {
  checkText,
  digitTables,
  Fault,
  foreign,
  lookUp,
  STRICT,
  type Tables,
  toError,
} from "@x/radix/kit";

export { DecodeError } from "@x/radix";

const NAME = "VLQ";
const SYMBOLS =
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const TABLES: Tables = /* @__PURE__ */ digitTables(SYMBOLS);

const BASE = 32;
/** The first digit has one bit less for the magnitude. */
const FIRST_BASE = 16;
const MINUS = 1;
const MORE = 32;
/**
 * What a zero with a minus sign means in a source map: the one 32-bit integer
 * whose magnitude has no room beside a sign.
 */
const MINUS_ZERO = -0x8000_0000;

/** How many codes are gathered before they are made into text. */
const CODES_AT_ONCE = 4096;

function writeValue(value: number, codes: number[]): void {
  const magnitude = Math.abs(value);
  // `&` takes the low bits of any safe integer, but a shift would lose the rest.
  let digit = (magnitude & (FIRST_BASE - 1)) << 1 | (value < 0 ? MINUS : 0);
  let rest = Math.floor(magnitude / FIRST_BASE);
  for (; rest > 0; rest = Math.floor(rest / BASE)) {
    codes.push(SYMBOLS.charCodeAt(digit | MORE));
    digit = rest & (BASE - 1);
  }
  codes.push(SYMBOLS.charCodeAt(digit));
}

function badValue(value: unknown, index: number): Error {
  const message =
    `Cannot encode ${NAME}: the value at index ${index} must be a number that is a safe integer`;
  return typeof value === "number"
    ? new RangeError(message)
    : new TypeError(message);
}

/**
 * Writes safe integers, given as an array, a typed array or one number. Most
 * readers of source maps take only 32 bits.
 *
 * @throws {RangeError} For a number that is no safe integer.
 *
 * @example
 * ```ts
 * import { encodeVlq } from "@x/varint/vlq";
 * import assert from "node:assert/strict";
 *
 * assert.equal(encodeVlq([0, -1, 16, 123]), "ADgB2H");
 * ```
 */
export function encodeVlq(values: ArrayLike<number> | number): string {
  if (typeof values === "number") return encodeVlq([values]);
  if (typeof values !== "object" || typeof values?.length !== "number") {
    throw new TypeError(
      `Cannot encode ${NAME}: the values must be an array of numbers, or one number`,
    );
  }

  let text = "";
  const codes: number[] = [];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isSafeInteger(value)) throw badValue(value, i);
    writeValue(value, codes);
    if (codes.length >= CODES_AT_ONCE) {
      text += String.fromCharCode.apply(null, codes.splice(0));
    }
  }
  return text + String.fromCharCode.apply(null, codes);
}

/** The digit at `text[at]`, with its bit `MORE`, in the value at `start`. */
function digitAt(
  table: Int32Array,
  text: string,
  at: number,
  start: number,
): number {
  if (at === text.length) {
    throw toError(NAME, new Fault("length", "a value is cut short", start));
  }
  const digit = lookUp(table, text, at);
  if (digit < 0) throw characterError(text, at);
  return digit;
}

function characterError(text: string, at: number): Error {
  const advice = ",;".includes(text[at])
    ? 'split the mappings at ";" and "," first'
    : undefined;
  return toError(NAME, { ...foreign(text, at), advice });
}

/**
 * Reads the integers of `text`, such as one segment of a source map. A zero
 * with a minus sign, `B`, is -2^31, as source maps have it.
 *
 * @throws {DecodeError} For a foreign character, or a value that is cut short
 * or past 2^53 - 1.
 *
 * @example
 * ```ts
 * import { decodeVlq } from "@x/varint/vlq";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(decodeVlq("ADgB2H"), [0, -1, 16, 123]);
 * assert.throws(() => decodeVlq("Ag"), { code: "length", index: 1 });
 * ```
 */
export function decodeVlq(text: string): number[] {
  checkText(text, NAME);
  const table = TABLES(STRICT);
  const values: number[] = [];
  let at = 0;
  while (at < text.length) {
    const start = at;
    let digit = digitAt(table, text, at++, start);
    const negative = digit & MINUS;
    let magnitude = (digit & (BASE - 1)) >> 1;
    for (let weight = FIRST_BASE; digit & MORE; weight *= BASE) {
      digit = digitAt(table, text, at++, start);
      // Any count of zeros may pad a value, even once their weight is infinite.
      if (digit & (BASE - 1)) magnitude += (digit & (BASE - 1)) * weight;
      if (magnitude > Number.MAX_SAFE_INTEGER) {
        throw toError(
          NAME,
          new Fault("overflow", "a value is past 2^53 - 1", start),
        );
      }
    }
    values.push(negative ? -magnitude || MINUS_ZERO : magnitude);
  }
  return values;
}
