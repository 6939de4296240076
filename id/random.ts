// One call for randomness costs as much as dozens of IDs, so bytes are drawn
// ahead.

import type { Bytes } from "@x/radix";
import { fillRandom } from "@x/radix/kit";

const POOL_SIZE = 8192;

let pool: Bytes | undefined;
let used = POOL_SIZE;

/** Random symbols that `randomId` has made ahead, and how many are used. */
export const madeAhead: { text: string; used: number } = { text: "", used: 0 };

/** The next byte of the pool, which no one else gets. */
function randomByte(): number {
  if (used === POOL_SIZE) {
    // If the source throws, the pool stays empty, and the next call asks again.
    pool = fillRandom(pool ?? new Uint8Array(POOL_SIZE));
    used = 0;
  }
  return pool![used++];
}

/** Fills `bytes` from the pool, from `start` on. */
export function drawInto(bytes: Uint8Array, start = 0): Uint8Array {
  for (let i = start; i < bytes.length; i++) bytes[i] = randomByte();
  return bytes;
}

/** One of the integers below `base`, each as likely as the others. */
export function randomBelow(base: number): number {
  for (;;) {
    let value = 0;
    let range = 1;
    for (; range < base; range *= 256) value = value * 256 + randomByte();
    // The last, incomplete run of `base` values would favour the low ones.
    if (value < range - range % base) return value % base;
  }
}

/**
 * Forgets the random bytes that were drawn ahead. Call it when a VM snapshot is
 * restored, or its copies will make the same IDs.
 */
export function discardRandomPool(): void {
  used = POOL_SIZE;
  madeAhead.text = "";
}
