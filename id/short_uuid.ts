// A UUID in any alphabet, in a fixed count of symbols.

import { type Alphabet, BASE58, type Codec, fixedWidth } from "@x/radix";
import {
  cachedNumerals,
  checkText,
  decodeWith,
  Fault,
  formatOf,
  toError,
} from "@x/radix/kit";
import { parseUuid, UUID_BYTES, writeUuids } from "./uuid.ts";

const NAME = "a short UUID";

let last: { alphabet: Alphabet; codec: Codec } | undefined;

function codecFor(alphabet: Alphabet): Codec {
  // An array could have been changed since the last call.
  if (!last || last.alphabet !== alphabet || Array.isArray(alphabet)) {
    last = { alphabet, codec: fixedWidth(alphabet) };
  }
  return last.codec;
}

/**
 * Writes a UUID of any version in a fixed count of symbols: 22 in base58.
 *
 * @example
 * ```ts
 * import { expandUuid, shortenUuid } from "@x/id";
 * import assert from "node:assert/strict";
 *
 * const uuid = "00010203-0405-0607-0809-0a0b0c0d0e0f";
 * assert.equal(shortenUuid(uuid), "112drXXUifSrRnXLGbXg8E");
 * assert.equal(expandUuid("112drXXUifSrRnXLGbXg8E"), uuid);
 * ```
 */
export function shortenUuid(uuid: string, alphabet: Alphabet = BASE58): string {
  return codecFor(alphabet).encode(parseUuid(uuid));
}

/**
 * Reads what {@linkcode shortenUuid} writes. That is one number, so in
 * `BASE64_URL` it is not the usual base64url of a UUID's bytes.
 *
 * @throws {DecodeError} For a foreign character, or any other length.
 */
export function expandUuid(text: string, alphabet: Alphabet = BASE58): string {
  const { decoder } = formatOf(codecFor(alphabet), "expand a UUID");
  checkText(text, NAME);
  // No UUID takes more symbols than it has bits, so the rest is not read.
  const most = 8 * UUID_BYTES * cachedNumerals(alphabet).width;
  const bytes = decodeWith(decoder, text.slice(0, most + 1));
  if (bytes.length === UUID_BYTES) return writeUuids(bytes);
  const reason = `the text does not hold the ${UUID_BYTES} bytes of a UUID`;
  throw toError(NAME, new Fault("length", reason));
}
