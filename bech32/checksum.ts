// The checksum of BIP 173: the remainder of a polynomial whose coefficients are
// the words. It is 6 words, or 30 bits. Each word shifts it left by 5, and the
// 5 bits that fall out at the top pick the generators that are XORed in.

import { symbolCodes } from "./characters.ts";
import type { Words } from "./words.ts";

/** How many words the checksum has. */
export const CHECKSUM_WORDS = 6;
/** What the remainder of a sound bech32 text comes to. */
export const BECH32 = 1;
/** What the remainder of a sound bech32m text comes to. */
export const BECH32M = 0x2bc830a3;

const GENERATORS = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];
const WORD = 5;
const WORD_MASK = 0b11111;
/** How many bits stay in the remainder when one word is added, and when two are. */
const KEPT = 25;
const KEPT_BY_PAIR = 20;

let feedback: Int32Array | undefined;

function slowStep(sum: number): number {
  let next = (sum & (1 << KEPT) - 1) << WORD;
  GENERATORS.forEach((generator, bit) => {
    if (sum >> KEPT + bit & 1) next ^= generator;
  });
  return next;
}

/**
 * What is XORed in for each value of the 10 bits that fall out in two steps.
 * Under 32, nothing falls out in the first, so those entries serve one step too.
 */
function feedbackTable(): Int32Array {
  return feedback ??= new Int32Array(1 << 2 * WORD).map((_, top) =>
    slowStep(slowStep(top << KEPT_BY_PAIR))
  );
}

/** `sum` after one more `word`. */
function addWord(table: Int32Array, sum: number, word: number): number {
  return (sum & (1 << KEPT) - 1) << WORD ^ word ^ table[sum >> KEPT];
}

/**
 * `sum` after two more words, the 10 bits of `pair`. Each step waits for a
 * look-up in the one before, so pairs halve the time.
 */
function addPair(table: Int32Array, sum: number, pair: number): number {
  const kept = sum & (1 << KEPT_BY_PAIR) - 1;
  return kept << 2 * WORD ^ pair ^ table[sum >> KEPT_BY_PAIR];
}

/**
 * The remainder after a lower-case `prefix`, which counts as the high bits of
 * its codes, a zero, and their low bits.
 */
export function prefixSum(prefix: string): number {
  const table = feedbackTable();
  const { length } = prefix;
  let sum = 1;
  for (let i = 0; i < length; i++) {
    sum = addWord(table, sum, prefix.charCodeAt(i) >> WORD);
  }
  sum = addWord(table, sum, 0);
  for (let i = 0; i < length; i++) {
    sum = addWord(table, sum, prefix.charCodeAt(i) & WORD_MASK);
  }
  return sum;
}

/** The remainder after `words`, the checksum's included, from a prefix's `sum`. */
export function remainder(sum: number, { array, from, to }: Words): number {
  const table = feedbackTable();

  let i = from;
  for (; i + 1 < to; i += 2) {
    sum = addPair(table, sum, array[i] << WORD | array[i + 1]);
  }
  return i < to ? addWord(table, sum, array[i]) : sum;
}

/**
 * Replaces `words` with the codes of their symbols, and writes after them those
 * of the checksum that makes the remainder come to `goal`. `sum` is the
 * prefix's.
 */
export function spellWithChecksum(
  sum: number,
  { array, from, to }: Words,
  goal: number,
): void {
  const table = feedbackTable();
  const codes = symbolCodes();

  let i = from;
  for (; i + 1 < to; i += 2) {
    const first = array[i];
    const second = array[i + 1];
    sum = addPair(table, sum, first << WORD | second);
    array[i] = codes[first];
    array[i + 1] = codes[second];
  }
  if (i < to) {
    sum = addWord(table, sum, array[i]);
    array[i] = codes[array[i]];
  }
  // Zeros stand in for the checksum, which is then what the remainder is off by.
  for (let n = 0; n < CHECKSUM_WORDS; n += 2) sum = addPair(table, sum, 0);
  let checksum = sum ^ goal;
  for (let n = CHECKSUM_WORDS - 1; n >= 0; n--) {
    array[to + n] = codes[checksum & WORD_MASK];
    checksum >>= WORD;
  }
}
