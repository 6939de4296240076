/**
 * UUIDs of version 5, which are made from a name: the same name in the same
 * namespace always gives the same UUID. Only this entry point imports SHA-1.
 *
 * @example
 * ```ts
 * import { NAMESPACE_DNS, uuidv5 } from "@x/id/name";
 * import assert from "node:assert/strict";
 *
 * assert.equal(
 *   uuidv5("shop.example", NAMESPACE_DNS),
 *   "746f4b90-23d9-561a-8215-09fd380eccee",
 * );
 * ```
 *
 * @module
 */

import { sha1 } from "@noble/hashes/legacy.js";
import type { BytesLike } from "@x/radix";
import { binaryBytes, toBytes } from "@x/radix/kit";
import { formatUuid, parseUuid, stampUuid, writeUuids } from "./uuid.ts";

export { type BytesLike, DecodeError } from "@x/radix";

/** The namespace of domain names. */
export const NAMESPACE_DNS = "6ba7b810-9dad-11d1-80b4-00c04fd430c8";
/** The namespace of URLs. */
export const NAMESPACE_URL = "6ba7b811-9dad-11d1-80b4-00c04fd430c8";
/** The namespace of ISO object identifiers. */
export const NAMESPACE_OID = "6ba7b812-9dad-11d1-80b4-00c04fd430c8";
/** The namespace of X.500 distinguished names. */
export const NAMESPACE_X500 = "6ba7b814-9dad-11d1-80b4-00c04fd430c8";

const NAME = "a UUID's name";

/**
 * The UUID of `name`, which is bytes, or a string for its UTF-8. `namespace` is
 * any UUID, as text or as 16 bytes.
 *
 * @throws {DecodeError} If `namespace` is text and no UUID.
 * @throws {RangeError} If it is bytes and not 16, or `name` has a lone surrogate.
 */
export function uuidv5(name: BytesLike, namespace: BytesLike): string {
  const space = typeof namespace === "string"
    ? namespace
    : formatUuid(namespace);
  // The hash calls the methods of its input, so it gets a plain array.
  const bytes = binaryBytes(toBytes(name, NAME), `encode ${NAME}`);
  const digest = sha1.create().update(parseUuid(space)).update(bytes).digest();
  stampUuid(digest, 5);
  return writeUuids(digest);
}
