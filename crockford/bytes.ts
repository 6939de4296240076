// Crockford's base 32 for bytes.

import type { Bytes, BytesLike, Codec, DecodeOptions } from "@x/radix";
import {
  decodeWith,
  encodeWith,
  linearCodec,
  quintetDecoder,
  quintetEncoder,
  type QuintetFormat,
} from "@x/radix/kit";
import { CROCKFORD, lenientTables } from "./alphabet.ts";

const FORMAT: QuintetFormat = { name: "crockford", symbols: CROCKFORD };
const ENCODER = /* @__PURE__ */ quintetEncoder(FORMAT);
const DECODER = /* @__PURE__ */ quintetDecoder(
  FORMAT,
  /* @__PURE__ */ lenientTables(CROCKFORD),
);

/** Crockford's base 32 for bytes: upper case, no padding. Its text sorts. */
export const crockford: Codec = /* @__PURE__ */ linearCodec(ENCODER, DECODER);

/**
 * Encodes bytes in Crockford's base 32: upper case, no padding.
 *
 * This is the byte form, with spare bits at the end. For a number, such as an
 * order ID, use `crockfordInteger`.
 *
 * @throws {RangeError} For an item that is no byte, or a lone surrogate.
 *
 * @example
 * ```ts
 * import { enC32 } from "@x/crockford";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enC32("Hi"), "91MG");
 * ```
 */
export function enC32(data: BytesLike): string;
export function enC32(data: BytesLike, options?: object): string {
  return encodeWith(ENCODER, data, options);
}

/**
 * Decodes Crockford's base 32 in either case, passing over hyphens and reading
 * `I` and `L` as 1 and `O` as 0.
 *
 * @throws {DecodeError} If the text is not in the format.
 *
 * @example
 * ```ts
 * import { deC32 } from "@x/crockford";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deC32("91MG"), Uint8Array.of(72, 105));
 * ```
 */
export function deC32(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(DECODER, text, options);
}
