// The 16 bytes of an ID that sorts by time: 48 bits of milliseconds, then the
// rest.

import { checkRange, millisecondsOf } from "@x/radix/kit";
import { drawInto } from "./random.ts";
import { stampUuid } from "./uuid.ts";

/** `time` in milliseconds, if 48 bits hold it. */
export function checkedTime(time: number | Date): number {
  const milliseconds = millisecondsOf(time);
  checkRange(
    milliseconds,
    "the time in milliseconds",
    0,
    2 ** 48 - 1,
    "make an ID",
  );
  return milliseconds;
}

/** Writes `time` in the first 6 of `bytes`. */
export function putTime(bytes: Uint8Array, time: number): Uint8Array {
  for (let i = 5; i >= 0; i--, time = Math.floor(time / 256)) bytes[i] = time;
  return bytes;
}

/** The time in the first 6 of `bytes`. */
export function getTime(bytes: Uint8Array): number {
  let time = 0;
  for (let i = 0; i < 6; i++) time = time * 256 + bytes[i];
  return time;
}

// Bytes are written out as text at once, so one array serves every call.
let spare: Uint8Array | undefined;

/** `time` and 80 random bits, good until the next call. */
export function bytesAt(time: number | Date): Uint8Array {
  const milliseconds = checkedTime(time);
  return putTime(drawInto(spare ??= new Uint8Array(16), 6), milliseconds);
}

/** The last ID of a sequence. It changes only once the next is certain. */
interface Last {
  time: number;
  bytes?: Uint8Array;
}

function restart(last: Last, time: number): Uint8Array {
  const bytes = bytesAt(time);
  (last.bytes ??= new Uint8Array(16)).set(bytes);
  last.time = time;
  return last.bytes;
}

const lastUlid: Last = { time: -1 };

/**
 * The next ULID: until the clock passes the last one's time, that one plus 1.
 */
export function nextUlid(): Uint8Array {
  const now = Date.now();
  const { time, bytes } = lastUlid;
  if (!bytes || now > time) return restart(lastUlid, now);
  let at = 15;
  while (at >= 6 && bytes[at] === 255) at--;
  if (at < 6) {
    throw new RangeError(
      "Cannot make a ULID: this millisecond has no more (try in the next)",
    );
  }
  for (bytes[at]++; ++at < 16;) bytes[at] = 0;
  return bytes;
}

const lastUuid: Last = { time: -1 };

// The bits of bytes 6 to 11 that count: 42, around the version and the variant.
const COUNTER_BITS: readonly number[] = [0x0f, 0xff, 0x3f, 0xff, 0xff, 0xff];

/**
 * The next UUIDv7. Within a millisecond a counter goes up from a random start,
 * and the last 32 bits are always new. A full counter moves the time on.
 */
export function nextUuidv7(): Uint8Array {
  const now = Date.now();
  let { time, bytes } = lastUuid;
  let at = 5;
  while (
    bytes && at >= 0 && (bytes[6 + at] & COUNTER_BITS[at]) === COUNTER_BITS[at]
  ) at--;
  if (!bytes || now > time || at < 0) {
    bytes = restart(lastUuid, bytes && now <= time ? time + 1 : now);
  } else {
    drawInto(bytes, 12);
    for (bytes[6 + at]++; ++at < 6;) bytes[6 + at] = 0;
  }
  stampUuid(bytes, 0, 7);
  return bytes;
}
