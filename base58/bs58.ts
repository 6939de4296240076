/**
 * A drop-in for the npm package bs58, version 6: change the import, keep the calls.
 *
 * @example
 * ```ts
 * import bs58 from "@x/base58/bs58";
 * import assert from "node:assert/strict";
 *
 * assert.equal(bs58.encode([0, 0, 15]), "11G");
 * ```
 *
 * @module
 */

import { BASE58, type Bytes } from "@x/radix";
import type { BaseConverter } from "@x/radix/base-x";
import {
  baseConverter,
  plainTables,
  quadDecoder,
  quadEncoder,
} from "@x/radix/kit";

export { DecodeError } from "@x/radix";

/** bs58's `encode`, `decode` and `decodeUnsafe`. */
const bs58: BaseConverter = /* @__PURE__ */ baseConverter(
  /* @__PURE__ */ quadEncoder("base58", BASE58),
  /* @__PURE__ */ quadDecoder(
    "base58",
    58,
    /* @__PURE__ */ plainTables(BASE58),
  ),
);
export default bs58;

/** Writes bytes in base58. */
export function encode(source: ArrayBufferView | readonly number[]): string {
  return bs58.encode(source);
}

/**
 * Reads base58.
 *
 * @throws {DecodeError} for a character that is not in the alphabet.
 */
export function decode(text: string): Bytes {
  return bs58.decode(text);
}

/** Reads base58, or gives `undefined`. */
export function decodeUnsafe(text: string): Bytes | undefined {
  return bs58.decodeUnsafe(text);
}
