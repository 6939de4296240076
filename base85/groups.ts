// What the base 85 formats share: 4 bytes are one number, written as 5 digits.
// A last group of n bytes is filled with zeros, and only n + 1 digits are
// written.

import {
  blockEncoder,
  cutShort,
  type Encoder,
  Fault,
  type Fill,
  groupOverflow,
  type MakeReader,
  pairCodes,
  type Run,
  scratchView,
  strayBits,
  STRICT,
} from "@x/radix/kit";

/** In a table: the `z` that stands for four zero bytes. */
export const ZEROS = -4;

const BASE = 85;
const PAIR = 7225; // 85^2: the values of two digits
const GROUP_BYTES = 4;
const GROUP_DIGITS = 5;
const LARGEST = 0xffffffff;
const LETTER_Z = 0x7a;

/** One format of the family. */
export interface GroupFormat {
  readonly name: string;
  readonly symbols: string;
  /** Whether a whole group of zeros is written `z`. */
  readonly shortZeros?: boolean;
}

/** Writes the codes for `bytes[i..to]` to the shared buffer, and counts them. */
function fillGroups(
  bytes: Uint8Array,
  i: number,
  to: number,
  pairs: Uint16Array,
  { shortZeros }: GroupFormat,
): number {
  const codes = scratchView();
  let at = 0;
  for (; i < to; i += GROUP_BYTES) {
    // Past the end of the bytes come `undefined`s, which shift as the zeros
    // they should be.
    const value = (bytes[i] << 24 | bytes[i + 1] << 16 | bytes[i + 2] << 8 |
      bytes[i + 3]) >>> 0;
    if (!value && shortZeros && i + GROUP_BYTES <= to) {
      codes.setUint8(at++, LETTER_Z);
      continue;
    }
    const firstThree = value / PAIR >>> 0;
    // The first digit is the low half of a pair that starts with a zero.
    codes.setUint8(at, pairs[firstThree / PAIR >>> 0]);
    codes.setInt32(
      at + 1,
      pairs[firstThree % PAIR] << 16 | pairs[value % PAIR],
    );
    at += GROUP_DIGITS;
  }
  // The last group loses a digit for each byte that it lacked.
  return at - (i - to);
}

/** The encoder for `format`. */
export function groupEncoder(format: GroupFormat): Encoder {
  const pairs = pairCodes(format.symbols);
  const fill: Fill = (bytes, from, to) =>
    fillGroups(bytes, from, to, pairs(), format);
  return blockEncoder(format.name, GROUP_BYTES, fill);
}

/** Reads the groups of `format`. */
export function groupReader({ shortZeros }: GroupFormat): MakeReader {
  const bytesPerSymbol = shortZeros ? GROUP_BYTES : GROUP_BYTES / GROUP_DIGITS;
  return (out, mode) => {
    const needsZ = mode === STRICT && shortZeros;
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
      room: (text) => (count + text.length) * bytesPerSymbol,
      take(digit, index): Fault | void {
        if (digit === ZEROS) {
          return count
            ? new Fault("character", '"z" is inside a group', index)
            : flush(GROUP_BYTES);
        }
        if (!count) groupAt = index;
        lastAt = index;
        value = value * BASE + digit;
        count++;
        if (count < GROUP_DIGITS) return;
        return needsZ && !value
          ? new Fault(
            "length",
            'strict mode expects "z" for the zeros',
            groupAt,
          )
          : flush(GROUP_BYTES);
      },
      end(): Fault | void {
        if (!count) return;
        if (count === 1) return cutShort(lastAt);
        // Filled with the highest digit, the group rounds down to its bytes.
        // The encoder's own digits leave less than one last digit beyond them.
        const missing = GROUP_DIGITS - count;
        const scale = BASE ** missing;
        value = (value + 1) * scale - 1;
        const stray = mode === STRICT && value % 256 ** missing >= scale;
        return stray && value <= LARGEST ? strayBits(lastAt) : flush(count - 1);
      },
    };
  };
}

const run: Run = (codes, i, to, table, out) => {
  let { bytes, length } = out;
  for (; i + GROUP_DIGITS <= to; i += GROUP_DIGITS, length += GROUP_BYTES) {
    const a = table[codes[i]];
    const b = table[codes[i + 1]];
    const c = table[codes[i + 2]];
    const d = table[codes[i + 3]];
    const e = table[codes[i + 4]];
    const value = (((a * BASE + b) * BASE + c) * BASE + d) * BASE + e;
    // Zero is left to `take`, which knows whether it should have been "z".
    if ((a | b | c | d | e) < 0 || !value || value > LARGEST) break;
    bytes[length] = value >> 24;
    bytes[length + 1] = value >> 16;
    bytes[length + 2] = value >> 8;
    bytes[length + 3] = value & 0xff;
  }
  out.length = length;
  return i;
};
