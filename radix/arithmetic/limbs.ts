// Bytes as one number, to and from limbs of any base. Three bytes make a limb
// too, so a short number goes by weights.ts; a longer one goes by bigint.ts.

import { scratch, scratchView } from "../core/scratch.ts";
import { digitsToBigInt, splitBigInt } from "./bigint.ts";
import { bigIntToBytes, bytesToBigInt } from "./bigint_bytes.ts";
import {
  type Conversion,
  conversion,
  LIMB_BASE,
  MOST_ROWS,
  rebase,
  sourceLimbs,
} from "./weights.ts";

const LIMB_BYTES = 3;

// A long number is split into parts of 2^3 leaves, which the table of weights
// takes over. Such a part has 8 × 52 bits, and fits 7 words of 8 bytes.
const PART_LEVEL = 3;
const PART_BYTES = 56;

/** The limbs of the first `length` of `bytes`, which are few. */
function shortLimbs(
  table: Conversion,
  bytes: Uint8Array,
  length: number,
): number[] {
  const source = sourceLimbs();
  let count = 0;
  // Limbs end where the bytes do, so the highest may have fewer than three.
  for (let end = length; end > 0; end -= LIMB_BYTES) {
    const high = end > 2 ? bytes[end - 3] : 0;
    const middle = end > 1 ? bytes[end - 2] : 0;
    source[count++] = high << 16 | middle << 8 | bytes[end - 1];
  }
  const limbs: number[] = [];
  for (let i = rebase(table, count) - 1; i >= 0; i--) {
    limbs.push(table.target[i]);
  }
  return limbs;
}

function partLimbs(table: Conversion, part: bigint): number[] {
  for (let end = PART_BYTES; end > 0; end -= 8) {
    scratchView().setBigUint64(end - 8, part);
    part >>= 64n;
  }
  return shortLimbs(table, scratch(), PART_BYTES);
}

/** Makes a function that gives the limbs of bytes, high first: none for zero. */
export function bytesToLimbs(base: number): (bytes: Uint8Array) => number[] {
  let built: Conversion | undefined;
  return (bytes) => {
    built ??= conversion(LIMB_BASE, base);
    const table = built;
    const { length } = bytes;
    if (length <= LIMB_BYTES * (table.rows - 1)) {
      return shortLimbs(table, bytes, length);
    }
    return splitBigInt(
      bytesToBigInt(bytes),
      8 * length,
      base,
      PART_LEVEL,
      (part) => partLimbs(table, part),
    );
  };
}

/** Where to put `count` limbs, low limb first, for {@linkcode limbsToBytes}. */
export function limbRoom(count: number): Float64Array {
  return count >= MOST_ROWS ? new Float64Array(count) : sourceLimbs();
}

/** Gives an array of `length` bytes to write to, new or lent. */
export type Allocate = (length: number) => Uint8Array;

/** `zeros` zero bytes, then those of `count` source limbs. */
function shortBytes(
  table: Conversion,
  count: number,
  zeros: number,
  allocate: Allocate,
): Uint8Array {
  const { target } = table;
  const used = rebase(table, count);
  // Of the 4 bytes of an integer, the highest limb has those from its first 1.
  const size = used &&
    LIMB_BYTES * (used - 1) + 4 - (Math.clz32(target[used - 1]) >> 3);
  const bytes = allocate(zeros + size);
  let at = zeros + size;
  for (let i = 0; i < used; i++) {
    const limb = target[i];
    bytes[--at] = limb;
    if (at) bytes[--at] = limb >> 8;
    if (at) bytes[--at] = limb >> 16;
  }
  while (at) bytes[--at] = 0;
  return bytes;
}

/**
 * Makes a function that gives the bytes of the `count` limbs in `room`, after
 * `zeros` zero bytes: at most four for each limb. A short result is in the array
 * of `allocate`, and a long one may be lent.
 */
export function limbsToBytes(
  base: number,
): (
  room: Float64Array,
  count: number,
  zeros: number,
  allocate: Allocate,
) => Uint8Array {
  let table: Conversion | undefined;
  return (room, count, zeros, allocate) => {
    table ??= conversion(base, LIMB_BASE);
    if (count < table.rows) return shortBytes(table, count, zeros, allocate);
    const digits = room.subarray(0, count).reverse();
    return bigIntToBytes(digitsToBigInt(digits, base), zeros);
  };
}
