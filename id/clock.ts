// The 16 bytes of an ID that sorts by time: 48 bits of milliseconds, then 80
// bits that start out random.

import { checkRange, millisecondsOf } from "@x/radix/kit";
import { randomByte } from "./random.ts";
import { UUID_BYTES } from "./uuid.ts";

/** The bytes that hold the time. */
export const TIME_BYTES = 6;

const LATEST_TIME = 2 ** 48 - 1;

/** `time` in milliseconds, if 48 bits hold it. */
export function checkedTime(time: number | Date): number {
  const milliseconds = millisecondsOf(time);
  checkRange(
    milliseconds,
    "the time in milliseconds",
    0,
    LATEST_TIME,
    "make an ID",
  );
  return milliseconds;
}

/** Writes `time` at the start of `bytes`. */
export function putTime(bytes: Uint8Array, time: number): Uint8Array {
  let rest = time;
  for (let at = TIME_BYTES - 1; at >= 0; at--) {
    bytes[at] = rest; // which keeps the low 8 bits
    rest = Math.floor(rest / 256);
  }
  return bytes;
}

/** The time at the start of `bytes`. */
export function getTime(bytes: Uint8Array): number {
  let time = 0;
  for (let at = 0; at < TIME_BYTES; at++) time = time * 256 + bytes[at];
  return time;
}

/** Makes the bytes of an ID random from `start` on. */
export function drawFrom(bytes: Uint8Array, start: number): Uint8Array {
  for (let at = start; at < UUID_BYTES; at++) bytes[at] = randomByte();
  return bytes;
}

// Bytes are written out as text at once, so one array serves every call.
let spare: Uint8Array | undefined;

/** `time` and 80 random bits, good until the next call. */
export function bytesAt(time: number | Date): Uint8Array {
  const milliseconds = checkedTime(time);
  spare ??= new Uint8Array(UUID_BYTES);
  return putTime(drawFrom(spare, TIME_BYTES), milliseconds);
}
