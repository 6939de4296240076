// Base58 as one number, in three alphabets.

import {
  BASE58,
  type Bytes,
  type BytesLike,
  type Codec,
  type DecodeOptions,
  type EncodeOptions,
} from "@x/radix";
import {
  decodeWith,
  encodeWhole,
  plainTables,
  quadDecoder,
  quadEncoder,
  wholeCodec,
  type WholeDecoder,
} from "@x/radix/kit";

/** Flickr's alphabet: Bitcoin's with lower case first. */
export const BASE58_FLICKR =
  "123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ";
/** The XRP Ledger's alphabet, in which zero is `r`. */
export const BASE58_XRP =
  "rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz";

function decoderOf(name: string, symbols: string): WholeDecoder {
  return quadDecoder(name, symbols.length, plainTables(symbols));
}

function codec(name: string, symbols: string): Codec {
  return wholeCodec(quadEncoder(name, symbols), decoderOf(name, symbols));
}

const ENCODER = /* @__PURE__ */ quadEncoder("base58", BASE58);
const DECODER = /* @__PURE__ */ decoderOf("base58", BASE58);

/** Bitcoin's base58. */
export const base58: Codec = /* @__PURE__ */ wholeCodec(ENCODER, DECODER);

/** Base58 in Flickr's alphabet. */
export const base58flickr: Codec = /* @__PURE__ */ codec(
  "base58flickr",
  BASE58_FLICKR,
);

/** Base58 in the XRP Ledger's alphabet. */
export const base58xrp: Codec = /* @__PURE__ */ codec("base58xrp", BASE58_XRP);

/**
 * Encodes bytes in Bitcoin's base58.
 *
 * @throws {RangeError} if `data` is over `maxBytes`, 64 KiB by default.
 *
 * @example
 * ```ts
 * import { enB58 } from "@x/base58";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB58("hi"), "8wr");
 * ```
 */
export function enB58(data: BytesLike, options?: EncodeOptions): string {
  return encodeWhole(ENCODER, data, options);
}

/**
 * Decodes Bitcoin's base58.
 *
 * @throws {DecodeError} for a character that is not in the alphabet.
 * @throws {RangeError} if the value is over `maxBytes`, 64 KiB by default.
 *
 * @example
 * ```ts
 * import { deB58 } from "@x/base58";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deB58("8wr"), Uint8Array.of(104, 105));
 * ```
 */
export function deB58(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(DECODER, text, options);
}
