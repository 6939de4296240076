/**
 * Z85, Ascii85 and Git's base85: 5 characters for 4 bytes.
 *
 * @example
 * ```ts
 * import { adobe85 } from "@x/base85";
 * import assert from "node:assert/strict";
 *
 * assert.equal(adobe85.encode("Hello"), "<~87cURDZ~>");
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
export * from "./base85.ts";
