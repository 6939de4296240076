// The reader of hex, with the signs that loose mode allows.

import {
  cutShort,
  type Fault,
  faultAt,
  type Output,
  type Reader,
  type Run,
  scratchView,
} from "@x/radix/kit";

/** In a table: the `x` of `0x`. */
export const PREFIX = -4;
/** In a table: a `:` or `-`. */
export const SEPARATOR = -5;

// What came last, if not one of those marks.
const START = 0;
const PAIR = 1;

const NONE = -1;

/** The two bytes of the four codes in `word`, or less than 0 if one is no digit. */
function twoBytes(word: number, table: Int32Array): number {
  return table[word & 0xff] << 12 | table[word >> 8 & 0xff] << 8 |
    table[word >> 16 & 0xff] << 4 | table[word >> 24 & 0xff];
}

const run: Run = (_codes, i, to, table, out) => {
  let { bytes, length } = out;
  const words = scratchView(); // the same codes, to be read four at a time
  for (; i + 4 <= to; i += 4) {
    const both = twoBytes(words.getInt32(i, true), table);
    if (both < 0) break;
    bytes[length++] = both >> 8;
    bytes[length++] = both;
  }
  out.length = length;
  return i;
};

function misplaced(index: number): Fault {
  return faultAt("character", "a sign is out of place", index);
}

/** Reads pairs of hex digits, with `0x` before and separators between them. */
export function hexReader(out: Output): Reader {
  let high = NONE; // the first digit of a pair
  let highAt = 0;
  let after: number = START;
  let markAt = NONE; // a mark that still needs its pair
  return {
    run,
    room: ({ length }) =>
      (length + (high === NONE && after === PAIR ? 0 : 1)) / 2,
    take(value, index): Fault | void {
      if (value < 0) {
        const fits = value === PREFIX
          ? high === 0 && after !== PREFIX
          : high === NONE && after === PAIR;
        if (!fits) return misplaced(index);
        // "0x" alone is how some write no bytes.
        if (after !== START) markAt = index;
        after = value;
        high = NONE;
      } else if (high === NONE) {
        high = value;
        highAt = index;
      } else {
        out.bytes[out.length++] = high << 4 | value;
        after = PAIR;
        high = markAt = NONE;
      }
    },
    end(): Fault | void {
      if (high !== NONE) return cutShort(highAt);
      if (markAt !== NONE) return misplaced(markAt);
    },
  };
}
