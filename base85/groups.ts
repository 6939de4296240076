// What the base 85 formats share: 4 bytes are one number, written as 5 digits. A
// last group of n bytes is filled with zeros, and only n + 1 digits are written.

import {
  cutShort,
  type Encoder,
  type Fault,
  faultAt,
  type Fill,
  groupOverflow,
  lastBlock,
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
  let pairs: Uint16Array | undefined; // the codes of two digits, for 0 to 85^2 - 1
  const put = (
    bytes: Uint8Array,
    i: number,
    out: DataView,
    at: number,
  ): number => {
    const value = (bytes[i] << 24 | bytes[i + 1] << 16 | bytes[i + 2] << 8 |
      bytes[i + 3]) >>> 0;
    const three = value / 7225 >>> 0;
    const first = three / 7225 >>> 0;
    out.setUint8(at, pairs![first]);
    out.setInt32(at + 1, pairs![three % 7225] << 16 | pairs![value % 7225]);
    return value;
  };
  const fill: Fill = (bytes, from, to) => {
    const out = scratchView();
    pairs ??= new Uint16Array(7225).map((_, i) =>
      symbols.charCodeAt(i / 85) << 8 | symbols.charCodeAt(i % 85)
    );
    let at = 0;
    for (; from + 4 <= to; from += 4) {
      if (put(bytes, from, out, at) || !shortZeros) at += 5;
      else out.setUint8(at++, 122); // "z"
    }
    if (from === to) return at;
    put(lastBlock(bytes, from, to), 0, out, at);
    return at + to - from + 1;
  };
  return { name, block: 4, write: (bytes) => writeWindows(bytes, fill) };
}

/** Reads groups of 5 digits; with `shortZeros`, strict mode wants `z` for zero. */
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
      room: (more) => (count + more) * (shortZeros ? 4 : 0.8),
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
        // Filled with the highest digit, the group rounds down to its bytes. The
        // encoder's own digits leave less than one last digit beyond them.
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
