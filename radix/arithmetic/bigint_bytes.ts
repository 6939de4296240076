// Bytes to a BigInt and back. They go through hex, the one way into and out of
// a BigInt that takes linear time. The two digits of a byte are worked on at
// once, one in each half of 16 bits.

import { lendBytes, scratchView } from "../core/scratch.ts";
import { type Fill, writeWindows } from "../core/windows.ts";
import { withinCap } from "./bigint.ts";

/** Times this, a number stands in both halves. */
const BOTH = 0x101;

const ZERO_CODE = 0x30;

/** From the code after "9" to that of "a". */
const LETTER_GAP = 39;

const fillHex: Fill = (bytes, from, to) => {
  const codes = scratchView();
  for (let i = from; i < to; i++) {
    const digits = (bytes[i] << 4 | bytes[i]) & 0xf * BOTH;
    // Adding 6 carries into bit 4 from 10 up.
    const letters = digits + 6 * BOTH >> 4 & BOTH;
    const pair = digits + ZERO_CODE * BOTH + LETTER_GAP * letters;
    codes.setInt16(2 * (i - from), pair);
  }
  return 2 * (to - from);
};

/** The value of `bytes`, high byte first. */
export function bytesToBigInt(bytes: Uint8Array): bigint {
  const hex = writeWindows(bytes, fillHex);
  return withinCap(() => BigInt("0x" + hex));
}

/** Lends `zeros` zero bytes, then the bytes of `value`: none for zero. */
export function bigIntToBytes(value: bigint, zeros: number): Uint8Array {
  const hex = value ? value.toString(16) : "";
  const bytes = lendBytes(zeros + Math.ceil(hex.length / 2)).fill(0, 0, zeros);
  for (let end = hex.length, at = bytes.length; end > 0; end -= 2) {
    const high = end > 1 ? hex.charCodeAt(end - 2) : 0;
    const pair = high << 8 | hex.charCodeAt(end - 1);
    // "0" is 0x30 and "a" is 0x61: the low 4 bits, and 9 more if bit 6 is set.
    const digits = (pair & 0xf * BOTH) + 9 * (pair >> 6 & BOTH);
    bytes[--at] = digits >> 4 | digits;
  }
  return bytes;
}
