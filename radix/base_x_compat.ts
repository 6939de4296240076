/**
 * A drop-in for the npm package base-x, version 5: change the import, keep the calls.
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
import { type Codec, formatOf } from "./codec/codec.ts";
import { type BaseConverter, baseConverter } from "./codec/drop_in.ts";

export type { BaseConverter };
export { DecodeError } from "./core/errors.ts";

const MOST_CHARACTERS = 254;

/**
 * Makes base-x's functions for `alphabet`. A bad one is a `TypeError`, as
 * there.
 */
export default function basex(alphabet: string): BaseConverter {
  if (alphabet.length > MOST_CHARACTERS) {
    throw new TypeError(
      `Cannot use the alphabet: it has over ${MOST_CHARACTERS} characters`,
    );
  }
  let codec: Codec;
  try {
    codec = baseX([...alphabet]);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new TypeError(error.message, { cause: error });
  }
  const { encoder, decoder } = formatOf(codec, "make a converter");
  return baseConverter(encoder, decoder);
}
