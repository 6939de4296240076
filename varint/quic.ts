// QUIC's integers (RFC 9000, section 16): 1, 2, 4 or 8 bytes, the high byte
// first. The top two bits are the size, as a power of two.

import {
  bitLength,
  type Halves,
  highAfterLeft,
  lowAfterRight,
} from "./halves.ts";
import { CUT_SHORT, type Source } from "./layout.ts";
import { type Varint, varint } from "./varint.ts";

const BYTE = 8;
const SIZE_BITS = 2;
/** How many bits of the value the first byte holds. */
const HEAD = 6;
const HEAD_MASK = 0x3f;

function sizeOf(high: number, low: number): number {
  const bits = SIZE_BITS + bitLength(high, low);
  if (bits <= 2 * BYTE) return bits <= BYTE ? 1 : 2;
  return bits <= 4 * BYTE ? 4 : 8;
}

function write(
  high: number,
  low: number,
  target: Uint8Array,
  at: number,
): number {
  const size = sizeOf(high, low);
  for (let i = size - 1; i > 0; i--) {
    target[at + i] = low;
    low = lowAfterRight(high, low, BYTE);
    high >>>= BYTE;
  }
  const power = bitLength(0, size) - 1;
  target[at] = power << HEAD | low;
  return at + size;
}

function read(bytes: Source, at: number, value: Halves): number {
  if (at >= bytes.length) return CUT_SHORT;
  const size = 1 << (bytes[at] >> HEAD);
  if (at + size > bytes.length) return CUT_SHORT;
  let high = 0;
  let low = bytes[at] & HEAD_MASK;
  for (let i = 1; i < size; i++) {
    high = highAfterLeft(high, low, BYTE);
    low = low << BYTE | bytes[at + i];
  }
  value.high = high;
  value.low = low;
  return size;
}

/**
 * The integers of QUIC and HTTP/3 (RFC 9000): 0 to 2^62 - 1.
 *
 * @example
 * ```ts
 * import { quic } from "@x/varint";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(quic.encode(15293), Uint8Array.of(0x7b, 0xbd));
 * assert.deepEqual(quic.decode([0x40, 0x25]), { value: 37, offset: 2 });
 * ```
 */
export const quic: Varint = /* @__PURE__ */ varint({
  name: "quic",
  signed: false,
  bits: 62,
  sizeOf,
  write,
  read,
});
