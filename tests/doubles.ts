// A replaced source of randomness and a replaced clock.

import { discardRandomPool } from "@x/id";

/**
 * Runs `work` with `next` as the source of every random byte, and an empty
 * pool.
 */
export function withRandom<T>(next: () => number, work: () => T): T {
  const { random } = Math;
  Math.random = (): never => {
    throw new Error("Math.random was called");
  };
  crypto.getRandomValues = <A extends ArrayBufferView>(array: A): A => {
    new Uint8Array(array.buffer, array.byteOffset, array.byteLength).forEach((
      _,
      i,
      bytes,
    ) => bytes[i] = next());
    return array;
  };
  discardRandomPool();
  try {
    return work();
  } finally {
    Math.random = random;
    Reflect.deleteProperty(crypto, "getRandomValues");
    discardRandomPool();
  }
}

/** A source that gives `bytes` over and over. */
export function cycle(bytes: ArrayLike<number>): () => number {
  let at = 0;
  return () => bytes[at++ % bytes.length];
}

/** Runs `work` with the clock standing at `time`. */
export function atTime<T>(time: number, work: () => T): T {
  const { now } = Date;
  Date.now = (): number => time;
  try {
    return work();
  } finally {
    Date.now = now;
  }
}
