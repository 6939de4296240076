// Bytes as one number, to and from limbs: digits in a base of up to 2^24.
//
// Long input goes through a BigInt. For short input, three bytes make a limb
// too, and a table holds the weight of each source limb in target limbs. A
// product of two limbs is under 2^48, so 31 of them and a carry add up exactly
// in a double: one division for each limb, not for each product.

import { BASE16 } from "./alphabets.ts";
import { bigIntToDigits, digitsToBigInt, withinCap } from "./bigint.ts";
import type { Bytes } from "./input.ts";
import { toCodes, writeWindows } from "./scratch.ts";

let shared: Float64Array | undefined;

/** Room for `count` limbs, low limb first, good until the next call. */
export function limbRoom(count: number): Float64Array {
  // After a short source comes its target, of up to 24 limbs for each.
  return count > 800
    ? new Float64Array(count)
    : shared ??= new Float64Array(800);
}

/** What turns limbs of one base into limbs of the base `to`. */
interface Conversion {
  readonly to: number;
  /** How many source limbs a target limb is worth. */
  readonly ratio: number;
  /** Limb `column` of the weight of source limb `row`, at 32 × column + row. */
  readonly weights: Float64Array;
}

function conversion(from: number, to: number): Conversion {
  const ratio = Math.log2(to) / Math.log2(from);
  const weights = new Float64Array(1024 / ratio + 32);
  weights[0] = 1;
  for (let row = 1; row < 32; row++) {
    for (let at = row, sum = 0; at < weights.length; at += 32) {
      sum += weights[at - 1] * from;
      sum = (sum - (weights[at] = sum % to)) / to;
    }
  }
  return { to, ratio, weights };
}

/** Converts the first `count` limbs to those from 32 on, and counts these. */
function convert(
  { to, ratio, weights }: Conversion,
  limbs: Float64Array,
  count: number,
): number {
  limbs[count] = 0; // since rows are taken in pairs
  let used = 0;
  // The rows before `first` are too light to reach a column. It starts a
  // little low, so that no rounding carries it past a row that counts.
  for (
    let column = 0, first = -0.01, carry = 0;
    first < count;
    first += ratio
  ) {
    let sum = 0;
    for (
      let row = first & 30, at = 32 * column + row;
      row < count;
      row += 2, at += 2
    ) {
      sum += limbs[row] * weights[at] + limbs[row + 1] * weights[at + 1];
    }
    carry = Math.floor((sum += carry) / to);
    if ((limbs[32 + column++] = sum - carry * to)) used = column;
  }
  return used;
}

/**
 * Makes a function that gives the limbs of a value, high limb first: none for
 * zero.
 */
export function bytesToLimbs(base: number): (bytes: Uint8Array) => number[] {
  let table: Conversion | undefined;
  return (bytes) => {
    if (bytes.length > 3 * 31) {
      // Hex is the one way into and out of a BigInt that takes linear time.
      const hex = writeWindows(bytes, (bytes, from, to, codes) => {
        for (let i = from; i < to; i++) {
          codes[2 * (i - from)] = BASE16.charCodeAt(bytes[i] >> 4);
          codes[2 * (i - from) + 1] = BASE16.charCodeAt(bytes[i] & 15);
        }
        return 2 * (to - from);
      });
      return bigIntToDigits(withinCap(() => BigInt("0x" + hex)), base);
    }
    const limbs = limbRoom(0);
    let count = 0;
    for (let i = bytes.length - 1; i >= 0; i -= 3) {
      limbs[count++] = (i > 1 ? bytes[i - 2] << 16 : 0) |
        (i ? bytes[i - 1] << 8 : 0) | bytes[i];
    }
    const result: number[] = [];
    count = convert(table ??= conversion(2 ** 24, base), limbs, count);
    while (count) result.push(limbs[31 + count--] | 0);
    return result;
  };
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
      const codes = toCodes("0" + hex); // an odd count of digits needs the zero
      const bytes = new Uint8Array(zeros + (hex.length + 1 >> 1));
      for (let i = hex.length, at = bytes.length; i > 0; i -= 2) {
        // "0" is 0x30 and "a" is 0x61, so bit 6 adds 9.
        const pair = codes[i - 1] << 8 | codes[i];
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
