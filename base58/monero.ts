// Monero's base58 writes each block of 8 bytes as 11 digits, so its time is
// linear. A block is held as two halves of 32 bits: 58 times a half is under
// 2^38, which a double holds exactly.

import { BASE58, type Codec } from "@x/radix";
import {
  asciiDecoder,
  blockEncoder,
  cutShort,
  type Fault,
  type Fill,
  groupOverflow,
  linearCodec,
  type Output,
  type Reader,
} from "@x/radix/kit";

const NAME = "base58xmr";
const BASE = 58;
const BLOCK_BYTES = 8;
const BLOCK_DIGITS = 11;
const HALF_BYTES = 4;
const HALF = 0x1_0000_0000;

/** Digits in a block of 0 to 8 bytes. */
const WIDTHS: readonly number[] = [0, 2, 3, 5, 6, 7, 9, 10, 11];

const fill: Fill = (bytes, from, to, codes) => {
  let at = 0;
  for (; from < to; from += BLOCK_BYTES) {
    const end = Math.min(from + BLOCK_BYTES, to);
    let high = 0;
    let low = 0;
    for (let i = from; i < end; i++) {
      if (i < end - HALF_BYTES) high = high * 256 + bytes[i];
      else low = low * 256 + bytes[i];
    }
    // Each long division of the two halves by the base leaves the next digit.
    const width = WIDTHS[end - from];
    for (let i = width - 1; i >= 0; i--) {
      const top = Math.floor(high / BASE);
      const rest = (high - top * BASE) * HALF + low;
      high = top;
      low = Math.floor(rest / BASE);
      codes[at + i] = BASE58.charCodeAt(rest - low * BASE);
    }
    at += width;
  }
  return at;
};

/** Writes a value as `size` bytes, and returns whether it fits them. */
function writeBlock(
  high: number,
  low: number,
  size: number,
  out: Output,
): boolean {
  for (let i = size - 1; i >= 0; i--) {
    out.bytes[out.length + i] = low;
    // Both halves move down by a byte.
    low = high << 24 | low >>> 8;
    high = Math.floor(high / 256);
  }
  out.length += size;
  return !high && !low;
}

function blockReader(out: Output): Reader {
  let high = 0;
  let low = 0;
  let count = 0; // digits in the block so far
  let blockAt = 0;
  let lastAt = 0;
  const flush = (size: number): Fault | void => {
    if (!writeBlock(high, low, size, out)) return groupOverflow(blockAt);
    high = low = count = 0;
  };
  return {
    room: (text) => (count + text.length) * BLOCK_BYTES / BLOCK_DIGITS,
    take(digit, index): Fault | void {
      if (!count) blockAt = index;
      lastAt = index;
      const sum = low * BASE + digit;
      high = high * BASE + Math.floor(sum / HALF);
      low = sum >>> 0;
      count++;
      if (count === BLOCK_DIGITS) return flush(BLOCK_BYTES);
    },
    end: () =>
      WIDTHS.includes(count) ? flush(WIDTHS.indexOf(count)) : cutShort(lastAt),
  };
}

/** Monero's base58, in blocks of 8 bytes. It is linear and has no limit. */
export const base58xmr: Codec = /* @__PURE__ */ linearCodec(
  /* @__PURE__ */ blockEncoder(NAME, BLOCK_BYTES, fill),
  /* @__PURE__ */ asciiDecoder({ name: NAME, symbols: BASE58 }, blockReader),
);
