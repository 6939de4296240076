// Monero's base58 writes each block of 8 bytes as 11 digits, so its time is
// linear. A block is held as two halves of 32 bits: 58 times a half is under
// 2^38, which a double holds exactly.

import { BASE58, type Codec } from "@x/radix";
import {
  asciiScan,
  asciiTables,
  cutShort,
  type Fault,
  type Fill,
  groupOverflow,
  linearCodec,
  linearDecoder,
  type Output,
  type Reader,
  writeWindows,
} from "@x/radix/kit";

/** Digits in a block of 0 to 8 bytes. */
const WIDTHS: readonly number[] = [0, 2, 3, 5, 6, 7, 9, 10, 11];
const HALF = 0x1_0000_0000;

const fill: Fill = (bytes, from, to, codes) => {
  let at = 0;
  for (; from < to; from += 8) {
    const end = Math.min(from + 8, to);
    let high = 0;
    let low = 0;
    for (let i = from; i < end; i++) {
      if (i < end - 4) high = high * 256 + bytes[i];
      else low = low * 256 + bytes[i];
    }
    const width = WIDTHS[end - from];
    for (let i = width - 1; i >= 0; i--) {
      const top = Math.floor(high / 58);
      const rest = (high - top * 58) * HALF + low;
      high = top;
      low = Math.floor(rest / 58);
      codes[at + i] = BASE58.charCodeAt(rest - low * 58);
    }
    at += width;
  }
  return at;
};

function blockReader(out: Output): Reader {
  let high = 0;
  let low = 0;
  let count = 0;
  let blockAt = 0;
  let lastAt = 0;
  const flush = (size: number): Fault | void => {
    const spill = size > 4
      ? high / 256 ** (size - 4)
      : high + low / 256 ** size;
    if (spill >= 1) return groupOverflow(blockAt);
    for (let i = size - 1; i >= 0; i--) {
      out.bytes[out.length++] = (i < 4 ? low : high) >>> 8 * (i & 3);
    }
    high = low = count = 0;
  };
  return {
    room: (text) => (count + text.length) * 8 / 11,
    take(digit, index): Fault | void {
      if (!count) blockAt = index;
      lastAt = index;
      low = low * 58 + digit;
      high = high * 58 + Math.floor(low / HALF);
      low >>>= 0;
      if (++count === 11) return flush(8);
    },
    end: () =>
      WIDTHS.includes(count) ? flush(WIDTHS.indexOf(count)) : cutShort(lastAt),
  };
}

function moneroCodec(): Codec {
  const name = "base58xmr";
  return linearCodec(
    { name, block: 8, write: (bytes) => writeWindows(bytes, fill) },
    linearDecoder(
      name,
      asciiScan(asciiTables(BASE58)),
      blockReader,
    ),
  );
}

/** Monero's base58, in blocks of 8 bytes. It is linear and has no limit. */
export const base58xmr: Codec = /* @__PURE__ */ moneroCodec();
