/**
 * Base45 (RFC 9285): bytes in the characters that a QR code stores compactly.
 *
 * @example
 * ```ts
 * import { base45 } from "@x/base45";
 * import assert from "node:assert/strict";
 *
 * assert.equal(base45.encode("Hello!!"), "%69 VD92EX0");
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
export * from "./base45.ts";
