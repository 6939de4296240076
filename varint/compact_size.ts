// Bitcoin's CompactSize. A value under 0xfd is its own byte. Any other is a
// mark, 0xfd, 0xfe or 0xff, and then 2, 4 or 8 bytes, the low byte first.

import {
  bitLength,
  type Halves,
  highAfterLeft,
  lowAfterRight,
} from "./halves.ts";
import { CUT_SHORT, OVERLONG, type Source } from "./layout.ts";
import { type Varint, varint } from "./varint.ts";

const BYTE = 8;
const FIRST_MARK = 0xfd;

function sizeOf(high: number, low: number): number {
  if (high) return 1 + 8;
  if (low >>> 2 * BYTE) return 1 + 4;
  return low < FIRST_MARK ? 1 : 1 + 2;
}

function write(
  high: number,
  low: number,
  target: Uint8Array,
  at: number,
): number {
  const size = sizeOf(high, low);
  // Each mark stands for twice as many bytes as the one before.
  const doublings = bitLength(0, size - 1) - bitLength(0, 2);
  target[at] = size === 1 ? low : FIRST_MARK + doublings;
  for (let i = 1; i < size; i++) {
    target[at + i] = low;
    low = lowAfterRight(high, low, BYTE);
    high >>>= BYTE;
  }
  return at + size;
}

function read(bytes: Source, at: number, value: Halves): number {
  if (at >= bytes.length) return CUT_SHORT;
  const first = bytes[at];
  const following = first < FIRST_MARK ? 0 : 2 << first - FIRST_MARK;
  if (at + following >= bytes.length) return CUT_SHORT;
  let high = 0;
  let low = following ? 0 : first;
  for (let i = following; i > 0; i--) {
    high = highAfterLeft(high, low, BYTE);
    low = low << BYTE | bytes[at + i];
  }
  value.high = high;
  value.low = low;
  const size = 1 + following;
  return size === sizeOf(high, low) ? size : OVERLONG;
}

/**
 * Bitcoin's CompactSize: 0 to 2^64 - 1. As in Bitcoin, a value in more bytes
 * than it needs is refused, whatever the mode.
 *
 * @example
 * ```ts
 * import { compactSize } from "@x/varint";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(compactSize.encode(515), Uint8Array.of(0xfd, 0x03, 0x02));
 * assert.throws(() => compactSize.decode([0xfd, 5, 0]), { code: "length" });
 * ```
 */
export const compactSize: Varint = /* @__PURE__ */ varint({
  name: "compactSize",
  signed: false,
  bits: 64,
  sizeOf,
  write,
  read,
});
