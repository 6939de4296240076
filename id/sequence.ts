// IDs that are strictly ordered. Until the clock passes the time of the last
// one, the next keeps that time, counts up in the bytes that follow it, and
// draws the bytes after those anew.

import { bytesAt, drawFrom, TIME_BYTES } from "./clock.ts";
import { currentEra } from "./random.ts";
import { stampUuid, UUID_BYTES } from "./uuid.ts";

/** For each byte after the time, the bits that belong to a counter. */
type Counter = readonly number[];

/** One kind of ID, and the last that was made of it. */
interface Sequence {
  /** What counts from one ID to the next. */
  readonly step: Counter;
  /**
   * What counts once the pool has been discarded. The copies of a snapshot all
   * hold the same last ID, so they need some 64 new bits to part ways.
   */
  readonly leap: Counter;
  bytes: Uint8Array | undefined;
  time: number;
  era: number;
}

const ulids: Sequence = {
  step: [0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff],
  leap: [0xff, 0xff],
  bytes: undefined,
  time: 0,
  era: 0,
};

// These counters leave out the bits of the version and the variant.
const uuids: Sequence = {
  step: [0x0f, 0xff, 0x3f, 0xff, 0xff, 0xff],
  leap: [0x0f, 0xff],
  bytes: undefined,
  time: 0,
  era: 0,
};

/** Adds 1 to `counter` and draws the bytes after it, unless it is full. */
function countUp(bytes: Uint8Array, counter: Counter): boolean {
  const end = TIME_BYTES + counter.length;
  for (let at = end - 1; at >= TIME_BYTES; at--) {
    const bits = counter[at - TIME_BYTES];
    if ((bytes[at] & bits) === bits) continue;
    bytes[at]++;
    for (let lower = at + 1; lower < end; lower++) bytes[lower] = 0;
    drawFrom(bytes, end);
    return true;
  }
  return false;
}

/** The first ID of `time`. If the source throws, the sequence is as it was. */
function restart(sequence: Sequence, time: number): Uint8Array {
  const bytes = bytesAt(time);
  sequence.bytes ??= new Uint8Array(UUID_BYTES);
  sequence.bytes.set(bytes);
  sequence.time = time;
  sequence.era = currentEra();
  return sequence.bytes;
}

/** The next ID, or nothing if the last one's millisecond has no more. */
function advance(sequence: Sequence): Uint8Array | undefined {
  const now = Date.now();
  const { bytes, time } = sequence;
  if (!bytes || now > time) return restart(sequence, now);
  if (sequence.era === currentEra()) {
    return countUp(bytes, sequence.step) ? bytes : undefined;
  }
  if (!countUp(bytes, sequence.leap)) return restart(sequence, time + 1);
  sequence.era = currentEra();
  return bytes;
}

/** A ULID of `time`, or else the next one, good until the next call. */
export function nextUlid(time?: number | Date): Uint8Array {
  const bytes = time === undefined ? advance(ulids) : bytesAt(time);
  if (bytes) return bytes;
  throw new RangeError(
    "Cannot make a ULID: all of this millisecond are used (try again in the next)",
  );
}

/**
 * A UUIDv7 of `time`, or else the next one, good until the next call. A full
 * counter moves time on.
 */
export function nextUuidv7(time?: number | Date): Uint8Array {
  const bytes = time === undefined
    ? advance(uuids) ?? restart(uuids, uuids.time + 1)
    : bytesAt(time);
  stampUuid(bytes, 7);
  return bytes;
}
