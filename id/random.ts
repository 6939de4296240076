// The pool of random bytes. One call of `crypto.getRandomValues` costs as much
// as a hundred IDs, so bytes are drawn ahead. No byte is handed out twice.

import type { Bytes } from "@x/radix";
import { fillRandom } from "@x/radix/kit";

const POOL_SIZE = 32_768;

let pool: Bytes | undefined;
let used = POOL_SIZE;
let era = 0;

/** The pool, with at least one byte from `used` on. */
function stockedPool(): Bytes {
  pool ??= new Uint8Array(POOL_SIZE);
  if (used === POOL_SIZE) {
    // If the source throws, the pool stays empty, and the next call asks again.
    fillRandom(pool);
    used = 0;
  }
  return pool;
}

/** One random byte. */
export function randomByte(): number {
  const bytes = stockedPool();
  return bytes[used++];
}

/** From 1 to `most` random bytes, good until the next draw. */
export function drawUpTo(most: number): Uint8Array {
  const bytes = stockedPool().subarray(used, used + most);
  used += bytes.length;
  return bytes;
}

/** `count` random bytes, good until the next draw. They may be changed. */
export function drawBytes(count: number): Uint8Array {
  const start = drawUpTo(count);
  if (start.length === count) return start;
  const bytes = new Uint8Array(count);
  bytes.set(start);
  for (let at = start.length; at < count; at++) bytes[at] = randomByte();
  return bytes;
}

/** One of the integers below `limit`, each as likely as the others. */
export function randomBelow(limit: number): number {
  for (;;) {
    let value = 0;
    let range = 1;
    for (; range < limit; range *= 256) value = value * 256 + randomByte();
    // The last, incomplete run of `limit` values would favour the low ones.
    if (value < range - range % limit) return value % limit;
  }
}

/**
 * A number that changes when the pool is discarded. Whoever keeps something
 * made from random bytes notes the era, and does not trust it in another.
 */
export function currentEra(): number {
  return era;
}

/**
 * Forgets the random bytes that were drawn ahead, and the IDs made from them.
 * Call it when a VM snapshot is restored, or its copies will make the same IDs.
 * IDs that sort by time stay in order.
 */
export function discardRandomPool(): void {
  used = POOL_SIZE;
  era++;
}
