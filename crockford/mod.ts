/**
 * Crockford's base 32, for bytes and for integers that people read and type.
 *
 * @example
 * ```ts
 * import { crockfordInteger, enC32 } from "@x/crockford";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enC32("Hello :)"), "91JPRV3F40X2J");
 * assert.equal(crockfordInteger({ check: true }).encode(1234), "16JD");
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
  type IntegerCodec,
} from "@x/radix";
export { CROCKFORD } from "./alphabet.ts";
export * from "./bytes.ts";
export * from "./integer.ts";
export * from "./parity.ts";
