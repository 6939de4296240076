// The codecs of base64 and base64url.

import type { Bytes, BytesLike, Codec, DecodeOptions } from "@x/radix";
import { decodeWith, encodeWith, linearCodec } from "@x/radix/kit";
import {
  adviceFor,
  type Base64Format,
  decoderOf,
  encoderOf,
} from "./base64_format.ts";

export { BASE64 } from "./base64_format.ts";

function codecOf(format: Base64Format): Codec {
  return linearCodec(encoderOf(format), {
    ...decoderOf(format),
    advise: (text, fault) => adviceFor(format, text, fault),
  });
}

const B64: Base64Format = { name: "base64", padded: true };
const B64_ENCODER = /* @__PURE__ */ encoderOf(B64);
const B64_DECODER = /* @__PURE__ */ decoderOf(B64);

const U64: Base64Format = { name: "base64urlnopad", url: true };
const U64_ENCODER = /* @__PURE__ */ encoderOf(U64);
const U64_DECODER = /* @__PURE__ */ decoderOf(U64);

/** Base64, padded. */
export const base64: Codec = /* @__PURE__ */ codecOf(B64);

/** Base64 without padding. */
export const base64nopad: Codec = /* @__PURE__ */ codecOf({
  name: "base64nopad",
});

/** Base64 for URLs and file names, padded. */
export const base64url: Codec = /* @__PURE__ */ codecOf({
  name: "base64url",
  url: true,
  padded: true,
});

/** Base64 for URLs and file names without padding, as JWTs are written. */
export const base64urlnopad: Codec = /* @__PURE__ */ codecOf(U64);

/**
 * Encodes bytes in base64, padded.
 *
 * @throws {RangeError} For an item that is no byte, or a lone surrogate.
 *
 * @example
 * ```ts
 * import { enB64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB64("hi"), "aGk=");
 * ```
 */
export function enB64(data: BytesLike): string;
export function enB64(data: BytesLike, options?: object): string {
  return encodeWith(B64_ENCODER, data, options);
}

/**
 * Decodes base64, padded or not. Loose mode also reads wrapped lines.
 *
 * @throws {DecodeError} If the text is not in the format.
 *
 * @example
 * ```ts
 * import { deB64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deB64("aGk="), Uint8Array.of(104, 105));
 * ```
 */
export function deB64(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(B64_DECODER, text, options);
}

/**
 * Encodes bytes in base64url, without padding.
 *
 * @throws {RangeError} For an item that is no byte, or a lone surrogate.
 *
 * @example
 * ```ts
 * import { enU64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enU64("a?>?"), "YT8-Pw");
 * ```
 */
export function enU64(data: BytesLike): string;
export function enU64(data: BytesLike, options?: object): string {
  return encodeWith(U64_ENCODER, data, options);
}

/**
 * Decodes base64url, padded or not.
 *
 * @throws {DecodeError} If the text is not in the format.
 *
 * @example
 * ```ts
 * import { deU64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deU64("YT8-Pw"), Uint8Array.of(97, 63, 62, 63));
 * ```
 */
export function deU64(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(U64_DECODER, text, options);
}
