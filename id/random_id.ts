import { BASE58 } from "@x/radix";
import { randomByte } from "./random.ts";

const codes: number[] = [];

/**
 * A random ID of 22 base58 symbols, which is over 128 bits.
 *
 * @example
 * ```ts
 * import { randomId } from "@x/id";
 * import assert from "node:assert/strict";
 *
 * assert.match(randomId(), /^[1-9A-HJ-NP-Za-km-z]{22}$/);
 * ```
 */
export function randomId(): string {
  for (let count = 0; count < 22;) {
    const byte = randomByte();
    // 232 is 4 * 58: the bytes from there up would favour the first symbols. They
    // are written over, since a branch that chance decides is slow.
    codes[count] = BASE58.charCodeAt(byte % 58);
    count += byte - 232 >>> 31;
  }
  return String.fromCharCode.apply(null, codes);
}
