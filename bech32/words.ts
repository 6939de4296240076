// Bech32's data is words of 5 bits. Bytes map to them as in unpadded base32.

import type { Bytes } from "@x/radix";
import { Fault, splitBits } from "@x/radix/kit";

/** How many words `size` bytes take. */
export function wordCount(size: number): number {
  return Math.ceil(size * 8 / 5);
}

/**
 * The words of `bytes`. A plain array costs far less to make than a typed one.
 */
export function toWords(bytes: Uint8Array): number[] {
  return splitBits(bytes, 5, new Array<number>(wordCount(bytes.length)));
}

/** The bytes of `words`, whose last one is at `index` in the text. */
export function fromWords(
  words: readonly number[],
  index: number,
): Bytes | Fault {
  const bytes = new Uint8Array(Math.floor(words.length * 5 / 8));
  let queue = 0;
  let queued = 0;
  for (let i = 0, at = 0; i < words.length; i++) {
    queue = queue << 5 | words[i];
    if ((queued += 5) >= 8) bytes[at++] = queue >> (queued -= 8);
  }
  const code = queued >= 5
    ? "length"
    : queue & (1 << queued) - 1 && "trailing-bits";
  if (!code) return bytes;
  const reason =
    `the words up to index ${index} are no whole bytes (use decodeWords)`;
  return new Fault(code, reason, index);
}
