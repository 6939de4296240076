/**
 * Hex, base32 and base64, as RFC 4648 has them.
 *
 * @example
 * ```ts
 * import { base32, enB64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB64("foob"), "Zm9vYg==");
 * assert.equal(base32.decodeText("nrqw 24dt", { mode: "loose" }), "lamps");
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
export * from "./base16.ts";
export * from "./base32.ts";
export * from "./base64.ts";
