// The checksum of BIP 173: the remainder of a polynomial whose coefficients are
// the words. It is 6 words, or 30 bits. Each word shifts it left by 5, and the
// 5 bits that fall out at the top pick the generators that are XORed in.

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
function makeFeedback(): Int32Array {
  return new Int32Array(1 << 2 * WORD).map((_, top) =>
    slowStep(slowStep(top << KEPT_BY_PAIR))
  );
}

function addWord(table: Int32Array, sum: number, word: number): number {
  return (sum & (1 << KEPT) - 1) << WORD ^ word ^ table[sum >> KEPT];
}

/**
 * The remainder of a text. `array` holds the codes of its prefix in lower case
 * before `split`, and after it the words up to `to`, the checksum's included.
 */
export function remainder(
  array: Uint8Array,
  split: number,
  to: number,
): number {
  const table = feedback ??= makeFeedback();
  // The prefix counts as the high bits of its codes, a zero, and their low bits.
  let sum = 1;
  for (let i = 0; i < split; i++) {
    sum = addWord(table, sum, array[i] >> WORD);
  }
  sum = addWord(table, sum, 0);
  for (let i = 0; i < split; i++) {
    sum = addWord(table, sum, array[i] & WORD_MASK);
  }
  // Each step waits for a look-up in the one before, so pairs halve the time.
  let i = split + 1;
  for (; i + 1 < to; i += 2) {
    const pair = array[i] << WORD | array[i + 1];
    const kept = sum & (1 << KEPT_BY_PAIR) - 1;
    sum = kept << 2 * WORD ^ pair ^ table[sum >> KEPT_BY_PAIR];
  }
  return i < to ? addWord(table, sum, array[i]) : sum;
}
