/**
 * A drop-in for the npm package base-x: change the import, keep the calls.
 *
 * @example
 * ```ts
 * import basex from "@x/radix/base-x";
 * import assert from "node:assert/strict";
 *
 * assert.equal(basex("01234567").encode([0, 0, 15, 1]), "007401");
 * ```
 *
 * @module
 */

import { baseX } from "./base_x.ts";
import type { Codec } from "./codec/codec.ts";
import type { Bytes } from "./core/input.ts";

export { DecodeError } from "./core/errors.ts";

/** base-x's functions for one alphabet. */
export interface BaseConverter {
  /** Writes a view, or an array of numbers taken modulo 256, as text. */
  encode(source: ArrayBufferView | readonly number[]): string;
  /** Reads `text`, or throws. */
  decode(text: string): Bytes;
  /** Reads `text`, or gives `undefined`. */
  decodeUnsafe(text: string): Bytes | undefined;
}

// base-x has no limit, and its callers no way to raise one.
const UNLIMITED = { maxBytes: Infinity };

/**
 * Makes base-x's functions for `alphabet`. A bad one is a `TypeError`, as
 * there.
 */
export default function basex(alphabet: string): BaseConverter {
  if (alphabet.length >= 255) {
    throw new TypeError("Cannot use the alphabet: it has over 254 characters");
  }
  let codec: Codec;
  try {
    codec = baseX([...alphabet]);
  } catch (cause) {
    throw new TypeError((cause as Error).message, { cause });
  }
  return {
    encode(source): string {
      if (Array.isArray(source)) source = Uint8Array.from(source);
      if (!ArrayBuffer.isView(source)) {
        throw new TypeError(`Cannot encode ${codec.name}: expected bytes`);
      }
      return codec.encode(source, UNLIMITED);
    },
    decode: (text) => codec.decode(text, UNLIMITED),
    decodeUnsafe: (text) => codec.tryDecode(text, UNLIMITED),
  };
}
