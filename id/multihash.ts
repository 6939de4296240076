// bnid's multihash header: the byte 00, which says that nothing was hashed, and
// the count of the bytes that follow.

import type { Bytes } from "@x/radix";
import { concat, Fault, leadingZeros } from "@x/radix/kit";

/** The most bytes that a header can count. */
export const MOST_COUNTED = 127;

const HEADER_BYTES = 2;

/** `bytes` with a header in front. */
export function addHeader(bytes: Uint8Array): Bytes {
  if (bytes.length > MOST_COUNTED) {
    throw new RangeError(
      `Cannot encode an ID: a multihash holds at most ${MOST_COUNTED} bytes, not ${bytes.length} (turn multihash off)`,
    );
  }
  return concat([Uint8Array.of(0, bytes.length), bytes]);
}

/** `bytes` without the zeros that were put before their header as filling. */
export function dropFilling(bytes: Bytes): Bytes {
  // The last zero is the header's own; for an empty ID, the last two are.
  const start = Math.min(leadingZeros(bytes) - 1, bytes.length - HEADER_BYTES);
  return bytes.subarray(Math.max(0, start));
}

/** What follows the header: `expectedSize` bytes, or any count if that is 0. */
export function dropHeader(bytes: Bytes, expectedSize: number): Bytes | Fault {
  if (bytes[0] !== 0) {
    return new Fault("prefix", "the multihash header does not start with 00");
  }
  const size = bytes.length - HEADER_BYTES;
  if (bytes[1] !== size || size > MOST_COUNTED) {
    return new Fault(
      "length",
      "the multihash header does not count the bytes that follow it",
    );
  }
  if (expectedSize && size !== expectedSize) {
    return new Fault(
      "length",
      `expected ${expectedSize} bytes, not ${size}`,
      undefined,
      "set expectedSize",
    );
  }
  return bytes.slice(HEADER_BYTES);
}
