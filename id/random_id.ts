// The default ID. It stands apart from `createIdGenerator`, and uses only the
// language to make its text, so that a bundle of it alone stays under 800 bytes.

import { BASE58 } from "@x/radix";
import { batched } from "./batch.ts";
import { drawUpTo } from "./random.ts";

const LENGTH = 22;
const BASE = 58;
// Bytes from 4 * 58 up would favour the first symbols.
const FAIR_BYTES = 232;

function moreSymbols(wanted: number): string {
  const bytes = drawUpTo(wanted);
  const codes = new Array<number>(bytes.length);
  let count = 0;
  for (let i = 0; i < bytes.length; i++) {
    codes[count] = BASE58.charCodeAt(bytes[i] % BASE);
    count += bytes[i] - FAIR_BYTES >>> 31;
  }
  codes.length = count;
  return String.fromCharCode.apply(null, codes);
}

const nextId = /* @__PURE__ */ batched(LENGTH, moreSymbols);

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
  return nextId();
}
