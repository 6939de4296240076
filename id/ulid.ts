// ULIDs, and their inverse, which sorts newest first.

import { CROCKFORD } from "@x/crockford";
import { checkText, digitTables, orThrow, STANDARD } from "@x/radix/kit";
import { read128, write128 } from "./base32.ts";
import { nextUlid } from "./sequence.ts";
import { parseHyphenated, UUID_BYTES, writeUuids } from "./uuid.ts";

const NAME = "a ULID";
const TABLES = /* @__PURE__ */ digitTables(CROCKFORD, { foldCase: true });

/** The text of 16 bytes. */
export function formatUlid(bytes: Uint8Array): string {
  return write128(CROCKFORD, bytes);
}

/** The bytes of a ULID in either case. */
export function parseUlid(text: string): Uint8Array {
  checkText(text, NAME);
  return orThrow(NAME, read128(TABLES(STANDARD), text));
}

let inverted: Uint8Array | undefined;

function formatInverted(bytes: Uint8Array): string {
  inverted ??= new Uint8Array(UUID_BYTES);
  for (let at = 0; at < UUID_BYTES; at++) inverted[at] = ~bytes[at];
  return formatUlid(inverted);
}

/**
 * A new ULID. Without `time`, each sorts after the last one that this copy of
 * the module made, also within a millisecond and when the clock steps back.
 *
 * @throws {RangeError} For a time before 1970 or past 48 bits.
 *
 * @example
 * ```ts
 * import { ulid } from "@x/id/time";
 * import assert from "node:assert/strict";
 *
 * assert.ok(ulid() < ulid());
 * assert.match(ulid(1469918176385), /^01ARYZ6S41/);
 * ```
 */
export function ulid(time?: number | Date): string {
  return formatUlid(nextUlid(time));
}

/**
 * A new ULID with every bit inverted, so that the newest sorts first.
 *
 * @example
 * ```ts
 * import { descendingId, invertUlid, timeOf } from "@x/id/time";
 * import assert from "node:assert/strict";
 *
 * assert.ok(descendingId() > descendingId());
 * assert.equal(timeOf(invertUlid(descendingId(1000))), 1000);
 * ```
 */
export function descendingId(time?: number | Date): string {
  return formatInverted(nextUlid(time));
}

/** Turns a ULID into its newest-first ID, or such an ID into its ULID. */
export function invertUlid(id: string): string {
  return formatInverted(parseUlid(id));
}

/** The bits of a ULID as a UUID, which has no valid version. */
export function ulidToUuid(id: string): string {
  return writeUuids(parseUlid(id));
}

/** The bits of a UUID, written with its hyphens, as a ULID. */
export function uuidToUlid(uuid: string): string {
  return formatUlid(parseHyphenated(uuid));
}
