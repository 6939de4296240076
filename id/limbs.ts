// Turns a batch of short numbers from bytes into limbs. A limb is a digit in a
// large base. `@x/radix` converts one number of any size; here all have one
// size, so each step runs once over the whole batch.
//
// In every array the numbers stand one after another, each high end first.

import { BATCH_SIZE } from "./batch.ts";

/** The most bytes in a number. */
export const MOST_BYTES = 64;

/** The limbs of the numbers in `bytes`, good until the next call. */
export type ToLimbs = (bytes: Uint8Array) => Int32Array;

interface Room {
  readonly input: Uint8Array;
  readonly words: Int32Array;
  readonly limbs: Int32Array;
}

let shared: Room | undefined;

// A batch has fewer bytes, words and limbs than characters.
function room(): Room {
  return shared ??= {
    input: new Uint8Array(BATCH_SIZE),
    words: new Int32Array(BATCH_SIZE),
    limbs: new Int32Array(BATCH_SIZE),
  };
}

/**
 * Cuts each number of `bits` bits into words of `wordBits`, a multiple of 4 up
 * to 28. The highest word has the bits that are left over.
 */
function cut(bytes: Uint8Array, bits: number, wordBits: number): Int32Array {
  const { input, words } = room();
  // A word is taken out of the 32 bits around it, which may reach past `bytes`.
  input.set(bytes);
  const view = new DataView(input.buffer);
  const topBits = bits % wordBits || wordBits;
  const totalBits = 8 * bytes.length;
  let count = 0;
  for (let start = 0; start < totalBits; start += bits) {
    words[count++] = view.getInt32(start >> 3) >>> 32 - topBits;
    for (let bit = start + topBits; bit < start + bits; bit += wordBits) {
      words[count++] = view.getInt32(bit >> 3) << (bit & 7) >>> 32 - wordBits;
    }
  }
  return words.subarray(0, count);
}

/**
 * The weight of each of `rows` words, written in limbs. Entry `[column][row]`
 * is a limb of the weight of word `row`; column 0 has the lowest limbs. A
 * column ends before the first word that is too light to reach it.
 */
function weightsOf(
  rows: number,
  wordBits: number,
  columns: number,
  limbBase: number,
): number[][] {
  const weights = Array.from({ length: columns }, (): number[] => []);
  for (let row = 0; row < rows; row++) {
    let weight = 1n << BigInt(wordBits * (rows - 1 - row));
    for (let column = 0; weight > 0n; column++) {
      weights[column].push(Number(weight % BigInt(limbBase)));
      weight /= BigInt(limbBase);
    }
  }
  return weights;
}

/** Adds up words times weights, column by column, as in long multiplication. */
function weigh(
  words: Int32Array,
  weights: readonly number[][],
  limbBase: number,
): Int32Array {
  const { limbs } = room();
  const rows = weights[0].length;
  const columns = weights.length;
  const total = words.length;
  let end = 0;
  for (let start = 0; start < total; start += rows) {
    end += columns;
    let carry = 0;
    for (let column = 0; column < columns; column++) {
      const factors = weights[column];
      let sum = 0;
      for (let row = 0; row < factors.length; row++) {
        sum += words[start + row] * factors[row];
      }
      sum += carry;
      carry = Math.floor(sum / limbBase);
      limbs[end - 1 - column] = sum - carry * limbBase;
    }
  }
  return limbs.subarray(0, end);
}

/**
 * Makes the conversion of numbers of `bits` bits to `count` limbs each, the
 * fewest that hold them. `limbBase` is a fourth power, of at most 2^28.
 */
export function toLimbsOf(
  bits: number,
  count: number,
  limbBase: number,
): ToLimbs {
  const limbBits = 31 - Math.clz32(limbBase);
  if (limbBase === 1 << limbBits) return (bytes) => cut(bytes, bits, limbBits);
  // A column must add up exactly in a double, so to under 2^53. The longest
  // number gives 22 products under 2^24 * 2^24, or 32 under 2^16 * 2^28.
  const wordBits = limbBits < 24 ? 24 : 16;
  const rows = Math.ceil(bits / wordBits);
  const weights = weightsOf(rows, wordBits, count, limbBase);
  return (bytes) => weigh(cut(bytes, bits, wordBits), weights, limbBase);
}
