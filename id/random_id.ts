// The default ID. It stands apart from `createIdGenerator`, so that a bundle of
// it holds no code for other alphabets.

import { BASE58 } from "@x/radix";
import { batched } from "./batch.ts";
import { sampleAscii, symbolSupply } from "./sample.ts";

const LENGTH = 22;

const nextId = /* @__PURE__ */ batched(
  LENGTH,
  /* @__PURE__ */ symbolSupply(BASE58, sampleAscii),
);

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
