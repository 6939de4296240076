/**
 * Base58Check: base58 with four bytes of double SHA-256 at the end, as
 * Bitcoin's addresses have. This is the only entry point that brings in a hash.
 *
 * @example
 * ```ts
 * import { decodeChecked, encodeChecked } from "@x/base58/check";
 * import assert from "node:assert/strict";
 *
 * const address = encodeChecked(111, new Uint8Array(20));
 * assert.equal(address, "mfWxJ45yp2SFn7UciZyNpvDKrzbhyfKrY8");
 * assert.deepEqual(decodeChecked(address).version, Uint8Array.of(111));
 * ```
 *
 * @module
 */

import { sha256 } from "@noble/hashes/sha2.js";
import {
  type Alphabet,
  BASE58,
  type Bytes,
  type BytesLike,
  type Codec,
  type DecodeOptions,
  type EncodeOptions,
} from "@x/radix";
import {
  asciiNumerals,
  badChecksum,
  checkRange,
  concat,
  Fault,
  inCharset,
  limitedBytes,
  maxBytesOf,
  type Mode,
  numberReader,
  numberWriter,
  type Numerals,
  numeralsOf,
  toBytes,
  toError,
  unitsPerByte,
  wholeCodec,
  wholeDecoder,
} from "@x/radix/kit";

export { DecodeError } from "@x/radix";

const NAME = "base58check";
const DIGEST_BYTES = 32;
const CHECKSUM_BYTES = 4;

/** A synchronous SHA-256. */
export type Sha256 = (data: Bytes) => Uint8Array;

function checkedCodec(hash: Sha256, numerals: Numerals): Codec {
  const checksum = (payload: Uint8Array): Uint8Array => {
    // The hash gets a copy, so that it cannot change the caller's bytes.
    const digest = hash(hash(new Uint8Array(payload)) as Bytes);
    if (digest?.length === DIGEST_BYTES) {
      return digest.subarray(0, CHECKSUM_BYTES);
    }
    throw new TypeError(`Cannot use ${NAME}: sha256 must return 32 bytes`);
  };
  const writeNumber = numberWriter(numerals);
  const readNumber = numberReader(numerals);
  const write = (payload: Uint8Array): string =>
    writeNumber(concat([payload, checksum(payload)]));
  const convert = (text: string, mode: Mode): Bytes | Fault => {
    const bytes = readNumber(text, mode);
    if (bytes instanceof Fault) return bytes;
    const size = bytes.length - CHECKSUM_BYTES;
    if (size < 0) {
      return new Fault("length", "the text is too short for a checksum");
    }
    const payload = bytes.slice(0, size);
    const sound = checksum(payload).every((byte, i) =>
      byte === bytes[size + i]
    );
    return sound ? payload : badChecksum();
  };
  return wholeCodec(
    { name: NAME, write },
    wholeDecoder(NAME, unitsPerByte(numerals), convert),
  );
}

/** Base58Check in Bitcoin's alphabet. A version is part of its bytes. */
export const base58check: Codec = /* @__PURE__ */ checkedCodec(
  sha256,
  /* @__PURE__ */ asciiNumerals(BASE58),
);

/**
 * Makes a Base58Check codec with another SHA-256 or another alphabet.
 *
 * @example
 * ```ts
 * import { BASE58_XRP } from "@x/base58";
 * import { createBase58check } from "@x/base58/check";
 * import assert from "node:assert/strict";
 * import { createHash } from "node:crypto";
 *
 * const xrp = createBase58check(
 *   (data) => createHash("sha256").update(data).digest(),
 *   BASE58_XRP,
 * );
 * assert.equal(xrp.encode(new Uint8Array(21)), "rrrrrrrrrrrrrrrrrrrrrhoLvTp");
 * ```
 */
export function createBase58check(
  sha256: Sha256,
  alphabet: Alphabet = BASE58,
): Codec {
  if (typeof sha256 !== "function") {
    throw new TypeError(`Cannot use ${NAME}: sha256 must be a function`);
  }
  return checkedCodec(sha256, numeralsOf(alphabet));
}

/**
 * Encodes a version, one byte or several, and then `payload`.
 *
 * @throws {RangeError} if the two are over `maxBytes`, 64 KiB by default.
 */
export function encodeChecked(
  version: number | Uint8Array,
  payload: BytesLike,
  options?: EncodeOptions,
): string {
  const task = `encode ${NAME}`;
  if (!ArrayBuffer.isView(version)) {
    checkRange(version, "the version", 0, 255, task);
  }
  const head = toBytes(typeof version === "number" ? [version] : version, NAME);
  const limit = { maxBytes: maxBytesOf(options, NAME) };
  const input = inCharset(payload, NAME, options?.charset);
  const body = limitedBytes(NAME, input, limit);
  return base58check.encode(concat([head, body]), limit);
}

/**
 * Decodes a text, and splits off its first `versionLength` bytes, 1 by default.
 *
 * @throws {DecodeError} if the text is not base58, is too short, or fails its
 * checksum.
 */
export function decodeChecked(
  text: string,
  options: DecodeOptions & { versionLength?: number } = {},
): { version: Bytes; payload: Bytes } {
  const { versionLength = 1 } = options;
  checkRange(versionLength, "versionLength", 0, Infinity, `decode ${NAME}`);
  const bytes = base58check.decode(text, options);
  if (bytes.length < versionLength) {
    throw toError(
      NAME,
      new Fault("length", "the text is too short for its version"),
    );
  }
  return {
    version: bytes.slice(0, versionLength),
    payload: bytes.slice(versionLength),
  };
}
