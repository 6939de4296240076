// The reader of hex, with the signs that loose mode allows.

import {
  cutShort,
  Fault,
  type Output,
  type Reader,
  type Run,
  scratchView,
  SKIP,
} from "@x/radix/kit";

/** In a table: the `x` of `0x`. */
export const PREFIX = -4;
/** In a table: a `:` or `-`. */
export const SEPARATOR = -5;

// What came last, if not one of those marks.
const START = 0;
const PAIR = 1;

const NONE = -1;

const byteTables = /* @__PURE__ */ new WeakMap<Int32Array, Int16Array>();

/** The byte of every two codes, the first in the low half, or else `NONE`. */
function buildByteTable(table: Int32Array): Int16Array {
  const bytes = new Int16Array(0x10000).fill(NONE);
  const codes = [...table.keys()].filter((code) => table[code] >= 0);
  for (const high of codes) {
    for (const low of codes) {
      bytes[low << 8 | high] = table[high] << 4 | table[low];
    }
  }
  byteTables.set(table, bytes);
  return bytes;
}

const run: Run = (_codes, i, to, table, out) => {
  let { bytes, length } = out;
  const byteOf = byteTables.get(table) ?? buildByteTable(table);
  const codes = scratchView(); // the same codes, to be read four at a time
  while (i + 4 <= to) {
    const word = codes.getInt32(i, true);
    const first = byteOf[word & 0xffff];
    const second = byteOf[word >>> 16];
    if ((first | second) >= 0) {
      bytes[length++] = first;
      bytes[length++] = second;
      i += 4;
    } else if (table[word & 0xff] === SKIP) i++;
    else break;
  }
  out.length = length;
  return i;
};

function misplaced(index: number): Fault {
  return new Fault("character", "a sign is out of place", index);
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
