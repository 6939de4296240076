/**
 * IDs that sort by time: ULID, UUIDv7, TypeID, and IDs that sort newest first.
 *
 * @example
 * ```ts
 * import { timeOf, uuidv7 } from "@x/id/time";
 * import assert from "node:assert/strict";
 *
 * assert.ok(uuidv7() < uuidv7());
 * assert.equal(timeOf("017f22e2-79b0-7cc3-98c4-dc0c0c07398f"), 1645557742000);
 * ```
 *
 * @module
 */

import { checkText, Fault, toError } from "@x/radix/kit";
import { checkedTime, getTime, putTime } from "./clock.ts";
import { nextUuidv7 } from "./sequence.ts";
import { readTypeid } from "./typeid.ts";
import { formatUlid, parseUlid } from "./ulid.ts";
import {
  BARE_LENGTH,
  parseUuid,
  stampUuid,
  UUID_BYTES,
  versionOf,
  writeUuids,
} from "./uuid.ts";

export { DecodeError } from "@x/radix";
export { formatTypeid, parseTypeid, typeid } from "./typeid.ts";
export {
  descendingId,
  invertUlid,
  ulid,
  ulidToUuid,
  uuidToUlid,
} from "./ulid.ts";

function formatUuidv7(bytes: Uint8Array): string {
  stampUuid(bytes, 7);
  return writeUuids(bytes);
}

/**
 * A new UUIDv7. Without `time`, each sorts after the last one that this copy of
 * the module made, also within a millisecond and when the clock steps back.
 *
 * @throws {RangeError} For a time before 1970 or past 48 bits.
 */
export function uuidv7(time?: number | Date): string {
  return writeUuids(nextUuidv7(time));
}

/** Versions 1 and 6 count ticks of 100 ns from 15 October 1582. */
const TICKS_PER_MILLISECOND = 10_000n;
const GREGORIAN_START = -12_219_292_800_000;

/** The time in a UUID of version 1 or 6, rounded down to a millisecond. */
function gregorianTime(bytes: Uint8Array, version: 1 | 6): number {
  const [first, second, third] = writeUuids(bytes).split("-");
  // The third group starts with the version. Version 1 has its low part first.
  const parts = [first, second, third.slice(1)];
  if (version === 1) parts.reverse();
  const ticks = BigInt("0x" + parts.join(""));
  return GREGORIAN_START + Number(ticks / TICKS_PER_MILLISECOND);
}

/** The milliseconds of ULIDs in real use: from 2004 to 2109. */
const EARLIEST = 2 ** 40;
const LATEST = 2 ** 42;

/**
 * Whether `bytes` are more likely a ULID whose random bits spell version 1 or 6.
 * Its start is then a time in real use, and the UUID's `time` is none.
 */
function isUlid(bytes: Uint8Array, time: number): boolean {
  const start = getTime(bytes);
  return start >= EARLIEST && start < LATEST && (time < 0 || time >= LATEST);
}

/**
 * The Unix time, in milliseconds, of a ULID, a TypeID, or a UUID of version 1, 6
 * or 7. A ULID that is kept as a UUID must go through `uuidToUlid` first.
 *
 * @throws {DecodeError} For other text; `"prefix"` for a UUID with no time.
 */
export function timeOf(id: string): number {
  checkText(id, "an ID");
  const hasPrefix = id.includes("_");
  // A TypeID with no prefix is a ULID in lower case.
  if (!hasPrefix && id.length < BARE_LENGTH) return getTime(parseUlid(id));
  const bytes = hasPrefix ? readTypeid(id).bytes : parseUuid(id);
  const version = versionOf(bytes);
  if (version === 7) return getTime(bytes);
  if (version === 1 || version === 6) {
    const time = gregorianTime(bytes, version);
    if (!isUlid(bytes, time)) return time;
  }
  throw toError(
    "an ID",
    new Fault(
      "prefix",
      "the UUID holds no time of version 1, 6 or 7",
      undefined,
      "if it was made from a ULID, call uuidToUlid first",
    ),
  );
}

/**
 * The least and the greatest ID of the times `from` to `to`, both included, for
 * a query with `BETWEEN`.
 *
 * @example
 * ```ts
 * import { timeRange, ulid } from "@x/id/time";
 * import assert from "node:assert/strict";
 *
 * const { min, max } = timeRange("ulid", 1000, 2000);
 * assert.ok(min <= ulid(1000) && ulid(2000) <= max);
 * ```
 */
export function timeRange(
  kind: "ulid" | "uuidv7",
  from: number | Date,
  to: number | Date = from,
): { min: string; max: string } {
  if (kind !== "ulid" && kind !== "uuidv7") {
    throw new RangeError(
      'Cannot make a range: the kind must be "ulid" or "uuidv7"',
    );
  }
  const [first, last] = [checkedTime(from), checkedTime(to)];
  if (first > last) {
    throw new RangeError(
      "Cannot make a range: it ends before it starts (give the earlier time first)",
    );
  }
  const format = kind === "ulid" ? formatUlid : formatUuidv7;
  return {
    min: format(putTime(new Uint8Array(UUID_BYTES), first)),
    max: format(putTime(new Uint8Array(UUID_BYTES).fill(0xff), last)),
  };
}
