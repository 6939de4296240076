// What the base 85 formats share: 4 bytes are one number, written as 5 digits.
// A last group of n bytes is filled with zeros, and only n + 1 digits are
// written.

import {
  cutShort,
  type Encoder,
  type Fault,
  faultAt,
  type Fill,
  groupOverflow,
  type MakeReader,
  type Run,
  scratchView,
  strayBits,
  STRICT,
  writeWindows,
} from "@x/radix/kit";

/** In a table: the `z` that stands for four zero bytes. */
export const ZEROS = -4;

const LARGEST = 0xffffffff;

/** The encoder for `symbols`; with `shortZeros`, it writes `z`. */
export function groupEncoder(
  name: string,
  symbols: string,
  shortZeros: boolean,
): Encoder {
  let table: Uint16Array | undefined; // the codes of two digits, for 0 to 85^2 - 1
  const fill: Fill = (bytes, i, to, codes) => {
    const pairs = table ??= new Uint16Array(7225).map((_, i) =>
      symbols.charCodeAt(i / 85) << 8 | symbols.charCodeAt(i % 85)
    );
    const out = scratchView();
    let at = 0;
    for (; i < to; i += 4) {
      // Past the end of the bytes come `undefined`s, which shift as the zeros
      // they should be.
      const value = (bytes[i] << 24 | bytes[i + 1] << 16 | bytes[i + 2] << 8 |
        bytes[i + 3]) >>> 0;
      if (!value && shortZeros && i + 4 <= to) {
        codes[at++] = 122; // "z"
        continue;
      }
      const three = value / 7225 >>> 0;
      codes[at] = pairs[three / 7225 >>> 0];
      out.setInt32(at + 1, pairs[three % 7225] << 16 | pairs[value % 7225]);
      at += 5;
    }
    return at - (i - to);
  };
  return { name, block: 4, write: (bytes) => writeWindows(bytes, fill) };
}

/**
 * Reads groups of 5 digits; with `shortZeros`, strict mode wants `z` for zero.
 */
export function groupReader(shortZeros: boolean): MakeReader {
  return (out, mode) => {
    const least = mode === STRICT && shortZeros ? 1 : 0;
    let value = 0;
    let count = 0;
    let groupAt = 0;
    let lastAt = 0;
    const flush = (size: number): Fault | void => {
      if (value > LARGEST) return groupOverflow(groupAt);
      for (let i = 0; i < size; i++) {
        out.bytes[out.length++] = value >> 24 - 8 * i;
      }
      value = count = 0;
    };
    return {
      run,
      room: (text) => (count + text.length) * (shortZeros ? 4 : 0.8),
      take(digit, index): Fault | void {
        if (digit === ZEROS) {
          return count
            ? faultAt("character", '"z" is inside a group', index)
            : flush(4);
        }
        if (!count) groupAt = index;
        lastAt = index;
        value = value * 85 + digit;
        if (++count < 5) return;
        return value < least
          ? faultAt("length", 'expected "z"', groupAt)
          : flush(4);
      },
      end(): Fault | void {
        if (!count) return;
        if (count === 1) return cutShort(lastAt);
        // Filled with the highest digit, the group rounds down to its bytes.
        // The encoder's own digits leave less than one last digit beyond them.
        const scale = 85 ** (5 - count);
        value = (value + 1) * scale - 1;
        const stray = mode === STRICT && value % 256 ** (5 - count) >= scale;
        return stray && value <= LARGEST ? strayBits(lastAt) : flush(count - 1);
      },
    };
  };
}

const run: Run = (codes, i, to, table, out) => {
  let { bytes, length } = out;
  for (; i + 5 <= to; i += 5, length += 4) {
    const a = table[codes[i]];
    const b = table[codes[i + 1]];
    const c = table[codes[i + 2]];
    const d = table[codes[i + 3]];
    const e = table[codes[i + 4]];
    const value = (((a * 85 + b) * 85 + c) * 85 + d) * 85 + e;
    // Zero is left to `take`, which knows whether it should have been "z".
    if ((a | b | c | d | e) < 0 || !value || value > LARGEST) break;
    bytes[length] = value >> 24;
    bytes[length + 1] = value >> 16;
    bytes[length + 2] = value >> 8;
    bytes[length + 3] = value & 255;
  }
  out.length = length;
  return i;
};
