/**
 * Base94Max in a few hundred bytes. Two digits, lowest first, hold 94^2 values,
 * a little over 2^13. So a pair carries the next 13 bits, lowest first, and a
 * 14th if the sum would still fit.
 *
 * `@x/base94max` has the same functions with modes and any kind of input.
 *
 * @example
 * ```ts
 * import { deB94, enB94 } from "@x/base94max/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB94(Uint8Array.of(72, 101, 108, 108, 111)), "E/6*rl!");
 * assert.deepEqual(deB94("E/6*rl!"), Uint8Array.of(72, 101, 108, 108, 111));
 * ```
 *
 * @module
 */

import type { Bytes, MapIndex } from "@x/radix/lite";
import { checkCall, digitReader, refuse, spell } from "@x/radix/lite";

export { DecodeError } from "@x/radix/lite";

const SYMBOLS =
  "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";
const BASE = 94;
const BIT_14 = 0x2000;

/** How many bits the pair carries that starts with the low bits of `queue`. */
function pairBits(queue: number): number {
  return (queue % BIT_14) + BIT_14 < BASE * BASE ? 14 : 13;
}

/** Encodes bytes in Base94Max. */
export function enB94(bytes: Uint8Array, options?: MapIndex): string {
  checkCall("Uint8Array", bytes, options);
  return spell(SYMBOLS, (put) => {
    let queue = 0; // its `queued` bits are not yet written
    let queued = 0;
    for (let i = 0; i < bytes.length; i++) {
      queue |= bytes[i] << queued;
      queued += 8;
      if (queued < 14) continue;
      const bits = pairBits(queue);
      const pair = queue & ((1 << bits) - 1);
      put(pair % BASE);
      put(Math.floor(pair / BASE));
      queue >>= bits;
      queued -= bits;
    }
    // The rest takes one digit, if it is at most a byte and its value fits.
    if (queued > 0) put(queue % BASE);
    if (queued > 8 || queue >= BASE) put(Math.floor(queue / BASE));
  });
}

/**
 * Decodes Base94Max.
 * @throws {DecodeError} `"character"` or `"trailing-bits"`.
 */
export function deB94(text: string, options?: MapIndex): Bytes {
  checkCall("string", text, options);
  const digitAt = digitReader(text, SYMBOLS);
  const bytes = new Uint8Array(text.length);
  let size = 0;
  let queue = 0;
  let queued = 0;
  for (let i = 0; i < text.length; i += 2) {
    const isPair = i + 1 < text.length;
    const value = digitAt(i) + (isPair ? digitAt(i + 1) * BASE : 0);
    queue |= value << queued;
    // A last lone digit completes a byte.
    queued = isPair ? queued + pairBits(value) : 8;
    for (; queued >= 8; queued -= 8) {
      bytes[size++] = queue;
      queue >>= 8;
    }
  }
  if (queue !== 0) refuse("trailing-bits", text.length - 1);
  return bytes.slice(0, size);
}
