/**
 * Z85 and Ascii85 in a few hundred bytes. Four bytes are one number, written as
 * five digits, highest first. A last group of n bytes is filled with zeros, and
 * only n + 1 digits are written.
 *
 * `@x/base85` has the same functions with modes and any kind of input.
 *
 * @example
 * ```ts
 * import { deZ85, enZ85 } from "@x/base85/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enZ85(Uint8Array.of(72, 101, 108, 108, 111)), "nm=QNzV");
 * assert.deepEqual(deZ85("nm=QNzV"), Uint8Array.of(72, 101, 108, 108, 111));
 * ```
 *
 * @module
 */

import type { Bytes, MapIndex } from "@x/radix/lite";
import { checkCall, digitReader, refuse, spell } from "@x/radix/lite";

export { DecodeError } from "@x/radix/lite";

const Z85 =
  "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";

// After Ascii85's digits come the "z" for a group of zeros, and white space.
const ASCII85 =
  "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuz\0\t\n\f\r ";
const BASE = 85;
const FIRST_PLACE = BASE ** 4;
const ZEROS = 85; // the place of that "z", where Z85 has nothing

function encode(symbols: string, bytes: Uint8Array, options: unknown): string {
  checkCall("Uint8Array", bytes, options);
  return spell(symbols, (put) => {
    for (let i = 0; i < bytes.length; i += 4) {
      const left = bytes.length - i;
      let value = 0;
      for (let k = 0; k < 4; k++) value = value * 256 + (bytes[i + k] ?? 0);
      if (value === 0 && left >= 4 && symbols[ZEROS]) {
        put(ZEROS);
        continue;
      }
      for (let k = 0, place = FIRST_PLACE; k < 5 && k <= left; k++) {
        const digit = (value / place) | 0;
        put(digit);
        value -= digit * place;
        place /= BASE;
      }
    }
  });
}

function decode(symbols: string, text: string, options: unknown): Bytes {
  checkCall("string", text, options);
  const digitAt = digitReader(text, symbols);
  const bytes = new Uint8Array(text.length * (symbols[ZEROS] ? 4 : 1));
  let size = 0;
  let value = 0;
  let count = 0; // digits in the group so far
  let groupAt = 0;
  const endGroup = (): void => {
    // Filled with the highest digit, a short group rounds down to its bytes.
    for (let k = count; k < 5; k++) value = value * BASE + (BASE - 1);
    if (value >= 2 ** 32) refuse("overflow", groupAt);
    for (let k = 1; k < count; k++) bytes[size++] = value >> (32 - 8 * k);
    value = 0;
    count = 0;
  };
  for (let i = 0; i < text.length; i++) {
    const digit = digitAt(i);
    if (digit < BASE) {
      if (count === 0) groupAt = i;
      value = value * BASE + digit;
      count++;
      if (count === 5) endGroup();
    } else if (digit === ZEROS) {
      if (count > 0) refuse("character", i);
      size += 4;
    }
  }
  if (count === 1) refuse("length", groupAt);
  if (count > 1) endGroup();
  return bytes.slice(0, size);
}

/** Encodes any count of bytes in Z85. */
export function enZ85(bytes: Uint8Array, options?: MapIndex): string {
  return encode(Z85, bytes, options);
}

/**
 * Decodes Z85.
 * @throws {DecodeError} `"character"`, `"length"` or `"overflow"`.
 */
export function deZ85(text: string, options?: MapIndex): Bytes {
  return decode(Z85, text, options);
}

/** Encodes bytes in Ascii85, with no frame. Four zero bytes are written `z`. */
export function enA85(bytes: Uint8Array, options?: MapIndex): string {
  return encode(ASCII85, bytes, options);
}

/**
 * Decodes Ascii85 with no frame, passing over white space.
 * @throws {DecodeError} `"character"`, `"length"` or `"overflow"`.
 */
export function deA85(text: string, options?: MapIndex): Bytes {
  return decode(ASCII85, text, options);
}
