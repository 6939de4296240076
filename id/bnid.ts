/**
 * The API of the npm package bnid: random IDs with a multibase prefix and an
 * optional multihash header. Results are returned directly; `await` still
 * works.
 *
 * @example
 * ```ts
 * import { decodeId, generateId } from "@x/id/bnid";
 * import assert from "node:assert/strict";
 *
 * const id = generateId({ fixedLength: true });
 * assert.equal(decodeId({ id, fixedBitLength: 128 }).length, 16);
 * ```
 *
 * @module
 */

import type { Bytes } from "@x/radix";
import { checkOptions, fillRandom, widthFor } from "@x/radix/kit";
import {
  checkedBits,
  IdDecoder,
  type IdDecoderOptions,
  IdEncoder,
  type IdEncoderOptions,
  schemeOf,
  SEED_BYTES,
} from "./bnid_codec.ts";

export { DecodeError } from "@x/radix";
export {
  IdDecoder,
  type IdDecoderOptions,
  IdEncoder,
  type IdEncoderOptions,
  type IdEncoding,
} from "./bnid_codec.ts";

const ID_BITS = 128;

/** The size of an ID. */
export interface IdSize {
  /** A multiple of 8: 128 by default, and 256 for a seed. */
  bitLength?: number;
}

/** What the length of an ID's text depends on. */
export type IdLengthOptions =
  & IdSize
  & Pick<IdEncoderOptions, "encoding" | "multibase">;

/**
 * Draws the bytes of IDs. They may be secrets, so they never come from a pool.
 */
export class IdGenerator {
  /** The bits in an ID. */
  readonly bitLength: number;

  /** Makes a generator. */
  constructor(options: IdSize = {}) {
    checkOptions(options, "make an ID");
    const { bitLength = ID_BITS } = options;
    this.bitLength = checkedBits(bitLength, "bitLength", 8);
  }

  /** New random bytes. */
  generate(): Bytes {
    return fillRandom(new Uint8Array(this.bitLength / 8));
  }
}

/** The text of a new random ID. */
export function generateId(options?: IdSize & IdEncoderOptions): string {
  return new IdEncoder(options).encode(new IdGenerator(options).generate());
}

/** The bytes of `options.id`. */
export function decodeId(options: IdDecoderOptions & { id: string }): Bytes {
  checkOptions(options, "decode an ID");
  return new IdDecoder(options).decode(options.id);
}

/**
 * A new secret: by default 256 bits, with a multibase prefix and a multihash
 * header.
 */
export function generateSecretKeySeed(
  options: IdLengthOptions & { multihash?: boolean } = {},
): string {
  checkOptions(options, "make a seed");
  const { bitLength = 8 * SEED_BYTES, encoding, multibase, multihash = true } =
    options;
  return generateId({ bitLength, encoding, multibase, multihash });
}

/** The bytes of `options.secretKeySeed`. */
export function decodeSecretKeySeed(
  options: Omit<IdDecoderOptions, "fixedBitLength"> & { secretKeySeed: string },
): Bytes {
  checkOptions(options, "decode a seed");
  const {
    secretKeySeed: id,
    encoding,
    multibase,
    multihash = true,
    expectedSize,
  } = options;
  return decodeId({ id, encoding, multibase, multihash, expectedSize });
}

/** The fewest and the most characters in the text of an ID. */
function textLengths(options: IdLengthOptions): { min: number; max: number } {
  const { encoding = "base58", bitLength = ID_BITS, multibase = true } =
    options;
  const { base } = schemeOf(encoding);
  const bits = checkedBits(bitLength, "bitLength", 8);
  const prefix = multibase ? 1 : 0;
  const most = widthFor(bits, base);
  // In base58, zero bytes are the shortest: one symbol each.
  const fewest = base === 58 ? bits / 8 : most;
  return { min: prefix + fewest, max: prefix + most };
}

/** The fewest characters in the text of an ID. */
export function minEncodedIdBytes(options: IdLengthOptions = {}): number {
  return textLengths(options).min;
}

/** The most characters in the text of an ID. */
export function maxEncodedIdBytes(options: IdLengthOptions = {}): number {
  return textLengths(options).max;
}
