/**
 * Bech32 and bech32m (BIP 173, BIP 350), and SegWit addresses.
 *
 * @example
 * ```ts
 * import { bech32 } from "@x/bech32";
 * import assert from "node:assert/strict";
 *
 * const text = bech32.encode("kit", [1, 2, 3]);
 * assert.deepEqual(bech32.decode(text), {
 *   prefix: "kit",
 *   bytes: Uint8Array.of(1, 2, 3),
 * });
 * ```
 *
 * @module
 */

export { type Bytes, type BytesLike, DecodeError } from "@x/radix";
export {
  bech32,
  type Bech32Codec,
  bech32m,
  type Bech32Options,
} from "./bech32.ts";
export * from "./segwit.ts";
