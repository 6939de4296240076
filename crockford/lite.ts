/**
 * Crockford's base 32 in a few hundred bytes. Each symbol is the next 5 bits,
 * highest first, and zeros fill the last one.
 *
 * `@x/crockford` has the same functions with modes and any kind of input.
 *
 * @example
 * ```ts
 * import { deC32, enC32 } from "@x/crockford/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enC32(Uint8Array.of(72, 105)), "91MG");
 * assert.deepEqual(deC32("9l-mg"), Uint8Array.of(72, 105));
 * ```
 *
 * @module
 */

import type { Bytes, MapIndex } from "@x/radix/lite";
import { checkCall, digitReader, refuse, spell } from "@x/radix/lite";

export { DecodeError } from "@x/radix/lite";

const BITS = 5;
const SYMBOLS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const LOOK_ALIKES = ["OI", "oi", "0L", "0l"]; // other ways to write "01"

/** Encodes bytes in Crockford's base 32: upper case, no padding. */
export function enC32(bytes: Uint8Array, options?: MapIndex): string {
  checkCall("Uint8Array", bytes, options);
  return spell(SYMBOLS, (put) => {
    for (let bit = 0; bit < bytes.length * 8; bit += BITS) {
      // A symbol's bits lie within two bytes. One past the end counts as zero.
      const i = (bit / 8) | 0;
      const pair = (bytes[i] << 8) | bytes[i + 1];
      put((pair >> (16 - BITS - (bit % 8))) & 0b11111);
    }
  });
}

/**
 * Decodes either case, passes over hyphens, and reads `O` as 0, `I` and `L` as 1.
 * @throws {DecodeError} `"character"`, `"length"` or `"trailing-bits"`.
 */
export function deC32(text: string, options?: MapIndex): Bytes {
  checkCall("string", text, options);
  const digitAt = digitReader(
    text,
    SYMBOLS,
    SYMBOLS.toLowerCase(),
    ...LOOK_ALIKES,
  );
  const bytes = new Uint8Array(text.length);
  let size = 0;
  let queue = 0;
  let spare = 0; // its low bits that fill no byte yet
  let lastAt = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "-") continue;
    lastAt = i;
    queue = (queue << BITS) | digitAt(i);
    spare = (spare + BITS) % 8;
    if (spare < BITS) bytes[size++] = queue >> spare;
  }
  if (spare >= BITS) refuse("length", lastAt);
  if (queue & ((1 << spare) - 1)) refuse("trailing-bits", lastAt);
  return bytes.slice(0, size);
}
