/**
 * Multibase: text whose first character names its encoding.
 *
 * @example
 * ```ts
 * import { decode, encode } from "@x/multibase";
 * import assert from "node:assert/strict";
 *
 * assert.equal(encode("base58btc", "hi"), "z8wr");
 * assert.equal(decode("z8wr").name, "base58btc");
 * ```
 *
 * @module
 */

export {
  type Bytes,
  type BytesLike,
  type Codec,
  DecodeError,
  type DecodeOptions,
} from "@x/radix";
export * from "./multibase.ts";
