// The pool of random bytes. One call of `crypto.getRandomValues` costs as much
// as a hundred IDs, so bytes are drawn ahead. No byte is handed out twice.

import type { Bytes } from "@x/radix";
import { fillRandom } from "@x/radix/kit";

const POOL_SIZE = 32_768;

let pool: Bytes | undefined;
let used = POOL_SIZE;
let era = 0;

/** The pool, with at least `count` bytes from `used` on. */
function poolWith(count: number): Bytes {
  pool ??= new Uint8Array(POOL_SIZE);
  const left = POOL_SIZE - used;
  if (left < count) {
    pool.copyWithin(0, used);
    // If the source throws, the pool is empty, and the next call asks again.
    used = POOL_SIZE;
    fillRandom(pool.subarray(left));
    used = 0;
  }
  return pool;
}

/** One random byte. */
export function randomByte(): number {
  const bytes = poolWith(1);
  return bytes[used++];
}

/**
 * `count` random bytes, up to 65,536. They may be changed, and are good until
 * the next draw.
 */
export function drawBytes(count: number): Uint8Array {
  if (count > POOL_SIZE) return fillRandom(new Uint8Array(count));
  const bytes = poolWith(count).subarray(used, used + count);
  used += count;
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
