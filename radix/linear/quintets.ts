// The loops for 32 ASCII symbols, each of which holds a *quintet*: five bits. A
// block is 5 bytes, or 8 symbols, and is handled in two halves of 20 bits, since
// 40 do not fit a 32-bit integer.

import { pairCodes, type Tables } from "../alphabet/tables.ts";
import type { Encoder } from "../core/format.ts";
import { asciiText, takeText } from "../core/host.ts";
import { firstCodes, scratch, scratchView, WINDOW } from "../core/scratch.ts";
import { bitReader, shortBits } from "./bits.ts";
import { type LinearDecoder, linearDecoder } from "./decoder.ts";
import type { Run } from "./reader.ts";
import { asciiScan } from "./scan.ts";

const BITS = 5;
const BLOCK_BYTES = 5;
const BLOCK_SYMBOLS = 8;
const TEN_BITS = 0x3ff;
const EQUALS_SIGN = 0x3d;

/** How far the work on a text reaches past its symbols: a block and a word. */
const OVERHANG = BLOCK_SYMBOLS + 4;

/** A format of 32 ASCII symbols. */
export interface QuintetFormat {
  /** The format's name in messages. */
  readonly name: string;
  /** The symbols, the one for zero first. */
  readonly symbols: string;
  /** Whether the last block is filled with `=`. */
  readonly padded?: boolean;
  /** Whether loose mode accepts a last symbol that completes no byte. */
  readonly dangling?: boolean;
}

function symbolsFor(bytes: Uint8Array): number {
  return Math.ceil(bytes.length * 8 / BITS);
}

/**
 * Turns the bytes from `view[from]` on into whole blocks of codes at its start,
 * at least `count`. `pairs` holds the codes of two symbols for each 10 bits.
 */
function packBlocks(
  view: DataView,
  from: number,
  count: number,
  pairs: Uint16Array,
): void {
  for (let at = 0; at < count; from += BLOCK_BYTES, at += BLOCK_SYMBOLS) {
    const high = view.getInt32(from) >> 12; // ends in the block's first 20 bits
    const low = view.getInt32(from + 1); // ends in its last 20
    view.setInt32(
      at,
      pairs[high >> 10 & TEN_BITS] << 16 | pairs[high & TEN_BITS],
    );
    view.setInt32(
      at + 4,
      pairs[low >> 10 & TEN_BITS] << 16 | pairs[low & TEN_BITS],
    );
  }
}

/** Writes the codes for `bytes` to `codes`, which `view` views, and counts them. */
function pack(
  bytes: Uint8Array,
  codes: Uint8Array,
  view: DataView,
  pairs: Uint16Array,
  { padded }: QuintetFormat,
): number {
  let count = symbolsFor(bytes);
  // The bytes are copied to end a block after the codes will, which keeps them
  // ahead of the codes. Zeros fill their last block.
  const end = count + BLOCK_SYMBOLS;
  const from = end - bytes.length;
  codes.set(bytes, from);
  view.setInt32(end, 0);
  packBlocks(view, from, count, pairs);
  while (padded && count % BLOCK_SYMBOLS) codes[count++] = EQUALS_SIGN;
  return count;
}

/** The encoder for `format`. */
export function quintetEncoder(format: QuintetFormat): Encoder {
  const { name, symbols } = format;
  const pairs = pairCodes(symbols);
  const lendCodes = (bytes: Uint8Array): Uint8Array =>
    firstCodes(pack(bytes, scratch(), scratchView(), pairs(), format));
  const write = (bytes: Uint8Array): string => {
    if (bytes.length <= WINDOW) return asciiText(lendCodes(bytes));
    // One long string is made sooner than many windows are joined.
    const codes = new Uint8Array(symbolsFor(bytes) + OVERHANG);
    const view = new DataView(codes.buffer);
    return takeText(codes, pack(bytes, codes, view, pairs(), format));
  };
  return { name, block: BLOCK_BYTES, write, lendCodes, symbols };
}

/** The 20 bits of the four codes in `word`, or less than 0 if one is no digit. */
function halfBlock(word: number, table: Int32Array): number {
  // All that is no digit is negative in the table, and stays so when shifted.
  return table[word & 0xff] << 15 | table[word >> 8 & 0xff] << 10 |
    table[word >> 16 & 0xff] << 5 | table[word >> 24 & 0xff];
}

const run: Run = (_codes, i, to, table, out) => {
  let { bytes, length } = out;
  const codes = scratchView(); // the same codes, to be read four at a time
  for (; i + BLOCK_SYMBOLS <= to; i += BLOCK_SYMBOLS) {
    const high = halfBlock(codes.getInt32(i, true), table);
    const low = halfBlock(codes.getInt32(i + 4, true), table);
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

/** The decoder for `format`, whose characters `tables` read. */
export function quintetDecoder(
  { name, padded, dangling }: Omit<QuintetFormat, "symbols">,
  tables: Tables,
): LinearDecoder {
  const padding = padded ? "=" : "";
  const layout = { bits: BITS, group: BLOCK_SYMBOLS, padding, tables };
  return linearDecoder(
    name,
    asciiScan(tables),
    bitReader(BITS, BLOCK_SYMBOLS, padding, run, dangling),
    (text, mode) => shortBits(layout, text, mode),
  );
}
