/**
 * Base58 as Bitcoin, Flickr, XRP and Monero write it. Base58Check is in
 * `@x/base58/check`.
 *
 * @example
 * ```ts
 * import { base58 } from "@x/base58";
 * import assert from "node:assert/strict";
 *
 * assert.equal(base58.encode("Hello World"), "JxF12TrwUP45BMd");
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
export * from "./base58.ts";
export * from "./monero.ts";
