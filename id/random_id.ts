import { BASE58 } from "@x/radix";
import { fillRandom } from "@x/radix/kit";
import { madeAhead } from "./random.ts";

let bytes: Uint8Array<ArrayBuffer> | undefined;
let codes: Uint8Array | undefined;

/**
 * About 7,400 random symbols. Slicing them is faster than joining 22 for each
 * ID.
 */
function randomSymbols(): string {
  const table = codes ??= new TextEncoder().encode(BASE58.repeat(5));
  const all = fillRandom(bytes ??= new Uint8Array(8192));
  let count = 0;
  for (let i = 0; i < all.length; i++) {
    const byte = all[i];
    // 232 is 4 * 58: the bytes from there up would favour the first symbols.
    // They are written over, since a branch that chance decides is slow.
    all[count] = table[byte];
    count += byte - 232 >>> 31;
  }
  return new TextDecoder().decode(all.subarray(0, count));
}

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
  while (madeAhead.used + 22 > madeAhead.text.length) {
    madeAhead.text = madeAhead.text.slice(madeAhead.used) + randomSymbols();
    madeAhead.used = 0;
  }
  return madeAhead.text.slice(madeAhead.used, madeAhead.used += 22);
}
