// The one source of randomness.

import type { Bytes } from "./scratch.ts";

/** Fills `array`, of at most 65,536 bytes, from `crypto.getRandomValues`. */
export function fillRandom<T extends Bytes | ReturnType<typeof Uint32Array.of>>(
  array: T,
): T {
  if (!globalThis.crypto?.getRandomValues) {
    throw new Error(
      "Cannot draw random bytes: this runtime has no crypto.getRandomValues",
    );
  }
  crypto.getRandomValues(array);
  return array;
}
