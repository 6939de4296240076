// The loops for 32 symbols: a block is 5 bytes, or 8 symbols, and is handled in
// two halves of 20 bits, since 40 do not fit a 32-bit integer.

import { bitReader } from "./bits.ts";
import {
  type Encoder,
  type LinearDecoder,
  linearDecoder,
  type Shortcut,
} from "./decoder.ts";
import { asciiScan, type Run } from "./scan.ts";
import { scratch, scratchView, takeText, WINDOW } from "../core/scratch.ts";
import type { Tables } from "../alphabet/tables.ts";

/**
 * Turns the bytes from `view[from]` on into `count` codes at its start, and up
 * to 7 more. `pairs` holds the codes of two symbols for each value of 10 bits.
 */
function pack(
  view: DataView,
  from: number,
  count: number,
  pairs: Uint16Array,
): void {
  for (let at = 0; at < count; from += 5, at += 8) {
    const high = view.getInt32(from);
    const low = view.getInt32(from + 1);
    view.setInt32(
      at,
      pairs[high >> 22 & 1023] << 16 | pairs[high >> 12 & 1023],
    );
    view.setInt32(at + 4, pairs[low >> 10 & 1023] << 16 | pairs[low & 1023]);
  }
}

/** The encoder for 32 ASCII symbols, padded with `=` or not. */
export function fiveBitEncoder(
  name: string,
  symbols: string,
  padded?: boolean,
): Encoder {
  let pairs: Uint16Array | undefined;
  const write = (bytes: Uint8Array): string => {
    pairs ??= new Uint16Array(1024).map((_, i) =>
      symbols.charCodeAt(i >> 5) << 8 | symbols.charCodeAt(i & 31)
    );
    let count = Math.ceil(bytes.length * 8 / 5);
    const long = bytes.length > WINDOW;
    const codes = long ? new Uint8Array(count + 12) : scratch();
    const view = long ? new DataView(codes.buffer) : scratchView();
    // The bytes are copied to end a block after the codes will, which keeps
    // them ahead of the codes. Zeros fill their last block.
    const from = count + 8 - bytes.length;
    codes.set(bytes, from);
    view.setInt32(count + 8, 0);
    pack(view, from, count, pairs);
    while (padded && count % 8) view.setInt8(count++, 61); // "="
    return takeText(codes, count);
  };
  return { name, symbols, block: 5, write };
}

/**
 * The 20 bits of the four codes in `word`, or less than 0 if one is no digit.
 */
function quad(word: number, table: Int32Array): number {
  // All that is no digit is negative in the table, and stays so when shifted.
  return table[word & 255] << 15 | table[word >> 8 & 255] << 10 |
    table[word >> 16 & 255] << 5 | table[word >> 24 & 255];
}

const run: Run = (_codes, i, to, table, out) => {
  let { bytes, length } = out;
  const codes = scratchView(); // the same codes, to be read four at a time
  for (; i + 8 <= to; i += 8) {
    const high = quad(codes.getInt32(i, true), table);
    const low = quad(codes.getInt32(i + 4, true), table);
    if ((high | low) < 0) break;
    bytes[length++] = high >> 12;
    bytes[length++] = high >> 4;
    bytes[length++] = high << 4 | low >> 16;
    bytes[length++] = low >> 8;
    bytes[length++] = low;
  }
  out.length = length;
  return i;
};

/**
 * The decoder for 32 ASCII symbols. The flags are those of
 * {@linkcode bitReader}.
 */
export function fiveBitDecoder(
  name: string,
  tables: Tables,
  padded?: boolean,
  dangling?: boolean,
): LinearDecoder {
  // Setting up a reader takes as long as all of a short text.
  const shortcut: Shortcut = (text, mode) => {
    if (text.length > 64) return;
    const bytes = scratch();
    const table = tables(mode);
    let queue = 0;
    let queued = 0;
    let length = 0;
    for (let i = 0; i < text.length; i++) {
      const value = table[text.charCodeAt(i)];
      if (!(value >= 0)) return;
      queue = queue << 5 | value;
      if ((queued += 5) >= 8) bytes[length++] = queue >> (queued -= 8);
    }
    // The reader gets what lacks its padding, is cut short or has stray bits.
    if (queued < (padded ? 1 : 5) && !(queue & (1 << queued) - 1)) {
      return bytes.slice(0, length);
    }
  };
  return linearDecoder(
    name,
    asciiScan(tables),
    bitReader(5, 8, padded ? "=" : "", run, dangling),
    shortcut,
  );
}
