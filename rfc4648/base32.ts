// The codecs of base32 and base32hex.

import type { Bytes, BytesLike, Codec, DecodeOptions } from "@x/radix";
import {
  decodeWith,
  digitTables,
  encodeWith,
  linearCodec,
  type LinearDecoder,
  PAD,
  quintetDecoder,
  quintetEncoder,
  type QuintetFormat,
  type Readings,
  SKIP,
} from "@x/radix/kit";

/** The alphabet of base32. */
export const BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
/** The alphabet of base32hex. */
export const BASE32_HEX = "0123456789ABCDEFGHIJKLMNOPQRSTUV";

function decoderOf(format: QuintetFormat): LinearDecoder {
  // People type base32 secrets: in groups, with 0, 1 and 8 for O, L and B, and
  // some issuers pick a count of symbols that is no count of bytes.
  const isTyped = format.symbols === BASE32;
  const [o, l, b] = [..."OLB"].map((letter) => BASE32.indexOf(letter));
  const loose: Readings = isTyped ? { 0: o, 1: l, 8: b, "-": SKIP } : {};
  return quintetDecoder(
    { ...format, dangling: isTyped },
    digitTables(format.symbols, {
      foldCase: true,
      strict: { "=": PAD },
      loose,
    }),
  );
}

function paddedCodec(name: string, symbols: string): Codec {
  const format = { name, symbols, padded: true };
  return linearCodec(quintetEncoder(format), decoderOf(format));
}

const B32: QuintetFormat = { name: "base32nopad", symbols: BASE32 };
const B32_ENCODER = /* @__PURE__ */ quintetEncoder(B32);
const B32_DECODER = /* @__PURE__ */ decoderOf(B32);

const H32: QuintetFormat = { name: "base32hexnopad", symbols: BASE32_HEX };
const H32_ENCODER = /* @__PURE__ */ quintetEncoder(H32);
const H32_DECODER = /* @__PURE__ */ decoderOf(H32);

/** Base32, padded. */
export const base32: Codec = /* @__PURE__ */ paddedCodec("base32", BASE32);

/** Base32 without padding, as TOTP secrets are written. */
export const base32nopad: Codec = /* @__PURE__ */ linearCodec(
  B32_ENCODER,
  B32_DECODER,
);

/** Base32hex, padded. */
export const base32hex: Codec = /* @__PURE__ */ paddedCodec(
  "base32hex",
  BASE32_HEX,
);

/** Base32hex without padding. Its text sorts as its bytes do. */
export const base32hexnopad: Codec = /* @__PURE__ */ linearCodec(
  H32_ENCODER,
  H32_DECODER,
);

/**
 * Encodes bytes in base32, without padding.
 *
 * @throws {RangeError} For an item that is no byte, or a lone surrogate.
 *
 * @example
 * ```ts
 * import { enB32 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB32("oak"), "N5QWW");
 * ```
 */
export function enB32(data: BytesLike): string;
export function enB32(data: BytesLike, options?: object): string {
  return encodeWith(B32_ENCODER, data, options);
}

/**
 * Decodes base32, padded or not. Loose mode reads a secret as it was typed.
 *
 * @throws {DecodeError} If the text is not in the format.
 *
 * @example
 * ```ts
 * import { deB32 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deB32("N5QWW"), Uint8Array.of(111, 97, 107));
 * ```
 */
export function deB32(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(B32_DECODER, text, options);
}

/**
 * Encodes bytes in base32hex, without padding.
 *
 * @throws {RangeError} For an item that is no byte, or a lone surrogate.
 *
 * @example
 * ```ts
 * import { enH32 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enH32("oak"), "DTGMM");
 * ```
 */
export function enH32(data: BytesLike): string;
export function enH32(data: BytesLike, options?: object): string {
  return encodeWith(H32_ENCODER, data, options);
}

/**
 * Decodes base32hex, padded or not.
 *
 * @throws {DecodeError} If the text is not in the format.
 *
 * @example
 * ```ts
 * import { deH32 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deH32("DTGMM"), Uint8Array.of(111, 97, 107));
 * ```
 */
export function deH32(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(H32_DECODER, text, options);
}
