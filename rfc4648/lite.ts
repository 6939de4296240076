/**
 * Hex, base32 and base64 (RFC 4648), each in a few hundred bytes.
 *
 * `@x/rfc4648` has the same functions with modes and any kind of input.
 *
 * @example
 * ```ts
 * import { deB64, enB64 } from "@x/rfc4648/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB64(Uint8Array.of(72, 105)), "SGk=");
 * assert.deepEqual(deB64("SGk"), Uint8Array.of(72, 105));
 * ```
 *
 * @module
 */

export { DecodeError } from "@x/radix/lite";
export { deB32, deH32, enB32, enH32 } from "./lite/base32.ts";
export { deB64, deU64, enB64, enU64 } from "./lite/base64.ts";
export { deB16, deHex, enB16, enHex } from "./lite/hex.ts";
