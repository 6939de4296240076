// Bech32's data is words of 5 bits. Bytes map to them as in unpadded base32: a
// block of 5 bytes is 8 words, and zeros fill the last word.

import type { Bytes } from "@x/radix";
import { Fault, scratch, scratchText, takeText } from "@x/radix/kit";

const WORD = 5;
const WORD_MASK = 0b11111;
const BYTE = 8;
const BLOCK_BYTES = 5;
const BLOCK_WORDS = 8;

/**
 * The words `array[from..to]`, each at its index in the text. The array is
 * mostly the shared buffer, so the words last only until the next call.
 */
export interface Words {
  readonly array: Uint8Array;
  readonly from: number;
  readonly to: number;
}

/** An array with a place for each character of a text of `length`. */
export function arrayFor(length: number): Uint8Array {
  const shared = scratch();
  return length <= shared.length ? shared : new Uint8Array(length);
}

/** The first `length` codes of what `arrayFor` gave, as a string. */
export function textOf(array: Uint8Array, length: number): string {
  return array === scratch() ? scratchText(length) : takeText(array, length);
}

/** How many words `size` bytes take. */
export function wordCount(size: number): number {
  return Math.ceil(size * BYTE / WORD);
}

/** Writes the lowest 20 of `bits` as four words at `array[at]`. */
function putFour(bits: number, array: Uint8Array, at: number): void {
  array[at] = bits >> 3 * WORD & WORD_MASK;
  array[at + 1] = bits >> 2 * WORD & WORD_MASK;
  array[at + 2] = bits >> WORD & WORD_MASK;
  array[at + 3] = bits & WORD_MASK;
}

/** Writes the words of `bytes` at `array[at]`. */
export function splitBytes(
  bytes: Uint8Array,
  array: Uint8Array,
  at: number,
): void {
  const { length } = bytes;
  let i = 0;
  // Two halves of 20 bits, since the 40 of a block do not fit a 32-bit integer.
  for (; i + BLOCK_BYTES <= length; i += BLOCK_BYTES) {
    const middle = bytes[i + 2];
    putFour(bytes[i] << 12 | bytes[i + 1] << 4 | middle >> 4, array, at);
    putFour(middle << 16 | bytes[i + 3] << 8 | bytes[i + 4], array, at + 4);
    at += BLOCK_WORDS;
  }
  let queue = 0;
  let queued = 0;
  for (; i < length; i++) {
    queue = queue << BYTE | bytes[i];
    // A byte completes one word, and at times a second.
    queued += BYTE - WORD;
    array[at++] = queue >> queued & WORD_MASK;
    if (queued >= WORD) {
      queued -= WORD;
      array[at++] = queue >> queued & WORD_MASK;
    }
  }
  if (queued) array[at] = queue << WORD - queued & WORD_MASK;
}

/** The bytes of `words`. */
export function joinWords({ array, from, to }: Words): Bytes | Fault {
  const bytes = new Uint8Array(Math.floor((to - from) * WORD / BYTE));
  let queue = 0;
  let queued = 0;
  for (let i = from, at = 0; i < to; i++) {
    queue = queue << WORD | array[i];
    queued += WORD;
    if (queued >= BYTE) {
      queued -= BYTE;
      bytes[at++] = queue >> queued;
    }
  }
  const last = to - 1;
  if (queued >= WORD) {
    return new Fault("length", "the last word completes no byte", last);
  }
  if (queue & (1 << queued) - 1) {
    const reason = "the last word has bits set after the last byte";
    return new Fault("trailing-bits", reason, last);
  }
  return bytes;
}
