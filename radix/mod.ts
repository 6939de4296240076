/**
 * Bytes and integers as text in any alphabet, and the types that every xenc
 * package shares.
 *
 * @example
 * ```ts
 * import { BASE62, baseX, convert } from "@x/radix";
 * import assert from "node:assert/strict";
 *
 * assert.equal(baseX(BASE62).encode("hello"), "7tQLFHz");
 * assert.equal(convert("ff", 16, 10), "255");
 * ```
 *
 * @module
 */

export type { Alphabet } from "./alphabet/prepare.ts";
export * from "./alphabet/named.ts";
export { baseX } from "./base_x.ts";
export { bitCodec, type BitCodecOptions } from "./bit_codec.ts";
export type { Codec } from "./codec/codec.ts";
export { convert, convertDigits } from "./convert.ts";
export { DecodeError, type DecodeErrorCode } from "./core/errors.ts";
export { fixedWidth } from "./fixed_width.ts";
export { group } from "./group.ts";
export type { BytesLike } from "./core/input.ts";
export type { Bytes } from "./core/scratch.ts";
export { integerCodec, type IntegerCodecOptions } from "./integer_codec.ts";
export type { IntegerCodec } from "./integer/derive.ts";
export type { DecodeOptions, EncodeOptions } from "./core/options.ts";
