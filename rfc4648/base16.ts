// The codecs of hex.

import type { Bytes, BytesLike, Codec, DecodeOptions } from "@x/radix";
import { decodeWith, encodeWith, linearCodec } from "@x/radix/kit";
import { decoderOf, encoderOf, type HexFormat } from "./hex_format.ts";

const B16: HexFormat = { name: "base16", upperCase: true };
const B16_ENCODER = /* @__PURE__ */ encoderOf(B16);
const B16_DECODER = /* @__PURE__ */ decoderOf(B16);

const HEX: HexFormat = { name: "hex" };
const HEX_ENCODER = /* @__PURE__ */ encoderOf(HEX);
const HEX_DECODER = /* @__PURE__ */ decoderOf(HEX);

/** Base16: hex in upper case. */
export const base16: Codec = /* @__PURE__ */ linearCodec(
  B16_ENCODER,
  B16_DECODER,
);

/** Hex in lower case. */
export const hex: Codec = /* @__PURE__ */ linearCodec(HEX_ENCODER, HEX_DECODER);

/**
 * Encodes bytes in base16: hex in upper case.
 *
 * @throws {RangeError} For an item that is no byte, or a lone surrogate.
 *
 * @example
 * ```ts
 * import { enB16 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB16("ok"), "6F6B");
 * ```
 */
export function enB16(data: BytesLike): string;
export function enB16(data: BytesLike, options?: object): string {
  return encodeWith(B16_ENCODER, data, options);
}

/**
 * Decodes base16.
 *
 * @throws {DecodeError} If the text is not in the format.
 *
 * @example
 * ```ts
 * import { deB16 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deB16("6F6B"), Uint8Array.of(111, 107));
 * ```
 */
export function deB16(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(B16_DECODER, text, options);
}

/**
 * Encodes bytes in hex, in lower case.
 *
 * @throws {RangeError} For an item that is no byte, or a lone surrogate.
 *
 * @example
 * ```ts
 * import { enHex } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enHex("ok"), "6f6b");
 * ```
 */
export function enHex(data: BytesLike): string;
export function enHex(data: BytesLike, options?: object): string {
  return encodeWith(HEX_ENCODER, data, options);
}

/**
 * Decodes hex. Loose mode also reads `0x6f 0x6b` and `6f:6b`.
 *
 * @throws {DecodeError} If the text is not in the format.
 *
 * @example
 * ```ts
 * import { deHex } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deHex("6f6b"), Uint8Array.of(111, 107));
 * ```
 */
export function deHex(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(HEX_DECODER, text, options);
}
