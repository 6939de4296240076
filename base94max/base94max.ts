// The codecs of Base94Max and basE91.

import {
  BASE94,
  type Bytes,
  type BytesLike,
  type Codec,
  type DecodeOptions,
} from "@x/radix";
import { decodeWith, encodeWith, linearCodec } from "@x/radix/kit";
import { pairDecoder, pairEncoder, type Scheme } from "./pairs.ts";

const BASE94MAX: Scheme = { name: "base94max", symbols: BASE94, loneBits: 8 };

const BASE94JSON: Scheme = {
  name: "base94json",
  symbols:
    " \x7f!#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~",
  loneBits: 8,
};

const BASE91: Scheme = {
  name: "base91",
  symbols:
    'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789!#$%&()*+,./:;<=>?@[]^_`{|}~"',
  loneBits: 7,
  ignoresSpareBits: true,
};

function codec(scheme: Scheme): Codec {
  return linearCodec(pairEncoder(scheme), pairDecoder(scheme));
}

const ENCODER = /* @__PURE__ */ pairEncoder(BASE94MAX);
const DECODER = /* @__PURE__ */ pairDecoder(BASE94MAX);

/** Base94Max over all of visible ASCII. */
export const base94max: Codec = /* @__PURE__ */ linearCodec(ENCODER, DECODER);

/**
 * Base94Max that needs no escapes in a JSON string. Space and DEL are symbols
 * in it, in place of the double quote and the backslash, so it must not be
 * trimmed.
 */
export const base94json: Codec = /* @__PURE__ */ codec(BASE94JSON);

/** basE91. */
export const base91: Codec = /* @__PURE__ */ codec(BASE91);

/**
 * Encodes bytes in Base94Max.
 *
 * @throws {RangeError} For an item that is no byte, or a lone surrogate.
 *
 * @example
 * ```ts
 * import { enB94 } from "@x/base94max";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB94("Hello"), "E/6*rl!");
 * ```
 */
export function enB94(data: BytesLike): string;
export function enB94(data: BytesLike, options?: object): string {
  return encodeWith(ENCODER, data, options);
}

/**
 * Decodes Base94Max.
 *
 * @throws {DecodeError} If the text is not in the format.
 *
 * @example
 * ```ts
 * import { deB94 } from "@x/base94max";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deB94("E/6*rl!"), Uint8Array.of(72, 101, 108, 108, 111));
 * ```
 */
export function deB94(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(DECODER, text, options);
}
