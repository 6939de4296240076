/**
 * Base94Max and basE91: 13 or 14 bits in two ASCII characters.
 *
 * @example
 * ```ts
 * import { base91 } from "@x/base94max";
 * import assert from "node:assert/strict";
 *
 * assert.equal(base91.encode("test"), "fPNKd");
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
export * from "./base94max.ts";
