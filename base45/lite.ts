/**
 * Base45 (RFC 9285) in a few hundred bytes. Two bytes are one number, written
 * as three digits, lowest first. A last lone byte takes two digits.
 *
 * `@x/base45` has the same functions with modes and any kind of input.
 *
 * @example
 * ```ts
 * import { deB45, enB45 } from "@x/base45/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB45(Uint8Array.of(65, 66)), "BB8");
 * assert.deepEqual(deB45("BB8"), Uint8Array.of(65, 66));
 * ```
 *
 * @module
 */

import type { Bytes, MapIndex } from "@x/radix/lite";
import { checkCall, digitReader, refuse, spell } from "@x/radix/lite";

export { DecodeError } from "@x/radix/lite";

const SYMBOLS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:";
const BASE = 45;

/** Encodes bytes in base45. */
export function enB45(bytes: Uint8Array, options?: MapIndex): string {
  checkCall("Uint8Array", bytes, options);
  return spell(SYMBOLS, (put) => {
    for (let i = 0; i < bytes.length; i += 2) {
      const isPair = i + 1 < bytes.length;
      const value = isPair ? (bytes[i] << 8) | bytes[i + 1] : bytes[i];
      put(value % BASE);
      put(Math.floor(value / BASE) % BASE);
      if (isPair) put(Math.floor(value / (BASE * BASE)));
    }
  });
}

/**
 * Decodes base45 in either case. A space is a digit, so do not trim the text.
 * @throws {DecodeError} `"character"`, `"length"` or `"overflow"`.
 */
export function deB45(text: string, options?: MapIndex): Bytes {
  checkCall("string", text, options);
  const digitAt = digitReader(text, SYMBOLS, SYMBOLS.toLowerCase());
  const bytes = new Uint8Array(text.length * 2 / 3);
  let size = 0;
  for (let i = 0; i < text.length; i += 3) {
    const isPair = i + 2 < text.length;
    let value = digitAt(i);
    if (i + 1 === text.length) refuse("length", i);
    value += digitAt(i + 1) * BASE;
    if (isPair) value += digitAt(i + 2) * BASE * BASE;
    // The digits can hold more than their bytes: 45^3 is 91,125.
    if (value > (isPair ? 0xffff : 0xff)) refuse("overflow", i);
    if (isPair) bytes[size++] = value >> 8;
    bytes[size++] = value;
  }
  return bytes;
}
