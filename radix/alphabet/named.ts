// The alphabets that have names, and the one for any size.

import { checkRange } from "../core/checks.ts";

/** `0-9a-f`. */
export const BASE16 = "0123456789abcdef";
/** `0-9A-Z`. */
export const BASE36 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** Bitcoin's alphabet: {@linkcode BASE62} without `0`, `I`, `O` and `l`. */
export const BASE58 =
  "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
/** `0-9A-Za-z`, in ASCII order. */
export const BASE62 =
  "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/** `0-9a-zA-Z`. */
export const BASE62_LOWER_FIRST =
  "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** `A-Za-z0-9-_`. */
export const BASE64_URL =
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
/** The symbols of {@linkcode BASE64_URL} in ASCII order, so that text sorts. */
export const BASE64_SORTED =
  "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";
/** {@linkcode BASE62} and `-._~`: all that is unreserved in a URL. */
export const BASE66 =
  "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-._~";
/** {@linkcode BASE62} and `!'()*-._~`: all that `encodeURIComponent` keeps. */
export const BASE71 =
  "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!'()*-._~";
/** Visible ASCII, from `!` to `~`. */
export const BASE94 =
  "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

// Stored text depends on these ranges and their order. They are the unified
// ideographs of Unicode 3.1: letters that have no case and that no
// normalisation form changes, alone or side by side.
const LETTERS: readonly (readonly [number, number])[] = [
  [0x4e00, 0x9fa5],
  [0x3400, 0x4db5],
  [0x20000, 0x2a6d6],
];

/** Visible ASCII and those letters. */
const MOST_SYMBOLS = 70289;

/**
 * An alphabet of `size` symbols, from 2 to 70,289: {@linkcode BASE62}, the rest
 * of visible ASCII, then CJK letters. Its text survives UTF-8, JSON and Unicode
 * normalisation.
 *
 * @example
 * ```ts
 * import { integerCodec, unicodeAlphabet } from "@x/radix";
 * import assert from "node:assert/strict";
 *
 * assert.equal(integerCodec(unicodeAlphabet(1000)).encode(94_062), "一!");
 * ```
 */
export function unicodeAlphabet(size: number): string {
  checkRange(size, "the size", 2, MOST_SYMBOLS, "make an alphabet");
  const symbols = [...new Set(BASE62 + BASE94)].slice(0, size);
  for (const [first, last] of LETTERS) {
    for (let code = first; code <= last && symbols.length < size; code++) {
      symbols.push(String.fromCodePoint(code));
    }
  }
  return symbols.join("");
}
