// Bytes as one number, to and from limbs. Three bytes make a limb too, and up
// to 31 limbs go by a table of weights. More go through a BigInt, and so
// through hex, the one way into and out of it that takes linear time.

import { digitsToBigInt, splitBigInt, withinCap } from "./bigint.ts";
import type { Bytes } from "../core/input.ts";
import { scratch, scratchView, writeWindows } from "../core/scratch.ts";
import { type Conversion, conversion, convert, limbRoom } from "./weights.ts";

/** The value of `bytes`. */
function bytesToBigInt(bytes: Uint8Array): bigint {
  const hex = writeWindows(bytes, (bytes, from, to) => {
    const out = scratchView();
    for (let i = from; i < to; i++) {
      // Adding 6 carries out of a digit from 10 up, and "a" is 0x30 + 10 + 39.
      const digits = (bytes[i] << 4 | bytes[i]) & 0xf0f;
      const letters = digits + 0x606 >> 4 & 0x101;
      out.setInt16(2 * (i - from), digits + 0x3030 + 39 * letters);
    }
    return 2 * (to - from);
  });
  return withinCap(() => BigInt("0x" + hex));
}

/**
 * Makes a function that gives the limbs of a value, high limb first: none for
 * zero.
 */
export function bytesToLimbs(base: number): (bytes: Uint8Array) => number[] {
  let table: Conversion | undefined;

  function ofShort(bytes: Uint8Array, length: number): number[] {
    const limbs = limbRoom(0);
    let count = 0;
    for (let i = length - 1; i >= 0; i -= 3) {
      limbs[count++] = (i > 1 ? bytes[i - 2] << 16 : 0) |
        (i ? bytes[i - 1] << 8 : 0) | bytes[i];
    }
    const result: number[] = [];
    count = convert(table ??= conversion(2 ** 24, base), limbs, count);
    while (count) result.push(limbs[31 + count--] | 0);
    return result;
  }

  // The table takes over from division at parts of 52 × 2^3 bits, in 7 words.
  function ofPart(part: bigint): number[] {
    for (let at = 48; at >= 0; at -= 8, part >>= 64n) {
      scratchView().setBigUint64(at, part);
    }
    return ofShort(scratch(), 56);
  }

  return (bytes) =>
    bytes.length > 3 * 31
      ? splitBigInt(bytesToBigInt(bytes), 8 * bytes.length, base, 3, ofPart)
      : ofShort(bytes, bytes.length);
}

/**
 * Makes a function that gives `zeros` zero bytes, then those of the first
 * `count` limbs.
 */
export function limbsToBytes(
  base: number,
): (limbs: Float64Array, count: number, zeros: number) => Bytes {
  let table: Conversion | undefined;
  return (limbs, count, zeros) => {
    if (count > 31) {
      const value = digitsToBigInt(limbs.subarray(0, count).reverse(), base);
      const hex = value ? value.toString(16) : "";
      const bytes = new Uint8Array(zeros + (hex.length + 1 >> 1));
      for (let i = hex.length, at = bytes.length; i > 0; i -= 2) {
        // "0" is 0x30 and "a" is 0x61, so bit 6 adds 9.
        const pair = (i > 1 ? hex.charCodeAt(i - 2) << 8 : 0) |
          hex.charCodeAt(i - 1);
        const digits = (pair & 0xf0f) + 9 * (pair >> 6 & 0x101);
        bytes[--at] = digits >> 4 | digits;
      }
      return bytes;
    }
    count = convert(table ??= conversion(base, 2 ** 24), limbs, count);
    const bytes = new Uint8Array(
      zeros + (count && 3 * count + 1 - (Math.clz32(limbs[31 + count]) >> 3)),
    );
    for (let i = 32, at = bytes.length; at > zeros; i++) {
      const limb = limbs[i] | 0;
      bytes[--at] = limb;
      if (at > zeros) bytes[--at] = limb >> 8;
      if (at > zeros) bytes[--at] = limb >> 16;
    }
    return bytes;
  };
}
