// The encoder and decoder of base64: a block is 3 bytes, or 4 symbols of 6 bits.

import { BASE64_URL } from "@x/radix";
import {
  asciiScan,
  type BitLayout,
  bitReader,
  blockEncoder,
  digitTables,
  type Encoder,
  type Fault,
  type Fill,
  type LinearDecoder,
  linearDecoder,
  LOOSE,
  type Mode,
  PAD,
  paddingFits,
  pairCodes,
  type Run,
  scratchView,
  shortBits,
  type Shortcut,
} from "@x/radix/kit";
import { findBoundary, refuseArmour, USE_PEM } from "./armour_guard.ts";
import {
  base64Decoder,
  base64Encoder,
  type Base64Kind,
  nativeFirst,
} from "./native.ts";

/** The alphabet of base64. */
export const BASE64 =
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A kind of base64, with its name. */
export interface Base64Format extends Base64Kind {
  readonly name: string;
}

const BITS = 6;
const TWELVE_BITS = 0xfff;
const BLOCK_BYTES = 3;
const BLOCK_SYMBOLS = 4;
const EQUALS_SIGN = 0x3d;

const readStandard = /* @__PURE__ */ base64Decoder("base64");
const readUrl = /* @__PURE__ */ base64Decoder("base64url");

/** Writes the codes for `bytes[from..to]` to the shared buffer, padded. */
function fillBlocks(
  bytes: Uint8Array,
  from: number,
  to: number,
  pairs: Uint16Array,
): number {
  const codes = scratchView();
  let at = 0;
  let i = from;
  for (; i < to; i += BLOCK_BYTES, at += BLOCK_SYMBOLS) {
    const second = i + 1 < to ? bytes[i + 1] : 0;
    const third = i + 2 < to ? bytes[i + 2] : 0;
    const block = bytes[i] << 16 | second << 8 | third;
    codes.setInt32(at, pairs[block >> 12] << 16 | pairs[block & TWELVE_BITS]);
  }
  // The last block has a sign of padding for each byte that it lacked.
  for (; i > to; i--) codes.setUint8(at - (i - to), EQUALS_SIGN);
  return at;
}

/** How many symbols hold `count` bytes. */
function symbolsFor(count: number): number {
  return Math.ceil(count * 8 / BITS);
}

/** The encoder for `format`. */
export function encoderOf(format: Base64Format): Encoder {
  const symbols = format.url ? BASE64_URL : BASE64;
  const pairs = pairCodes(symbols);
  const fill: Fill = (bytes, from, to) => {
    const count = fillBlocks(bytes, from, to, pairs());
    return format.padded ? count : symbolsFor(to - from);
  };
  const plain = blockEncoder(format.name, BLOCK_BYTES, fill);
  return nativeFirst(base64Encoder(format), plain, symbols);
}

const run: Run = (codes, i, to, table, out) => {
  let { bytes, length } = out;
  for (; i + BLOCK_SYMBOLS <= to; i += BLOCK_SYMBOLS) {
    const block = table[codes[i]] << 18 | table[codes[i + 1]] << 12 |
      table[codes[i + 2]] << 6 | table[codes[i + 3]];
    if (block < 0) break;
    bytes[length++] = block >> 16;
    bytes[length++] = block >> 8;
    bytes[length++] = block;
  }
  out.length = length;
  return i;
};

/** Whether the host read `size` bytes from a `text` that `mode` accepts. */
function isExact(
  { padding, tables }: BitLayout,
  text: string,
  size: number,
  mode: Mode,
): boolean {
  // If only padding follows as many characters as the bytes take symbols, then
  // nothing was passed over.
  const end = symbolsFor(size);
  const pads = text.length - end;
  const due = -end & BLOCK_SYMBOLS - 1;
  // Each symbol that is due leaves 2 bits of the last one spare.
  const spareBits = due &&
    tables(mode)[text.charCodeAt(end - 1)] & (1 << 2 * due) - 1;
  return !spareBits && paddingFits(mode, pads, due, padding) &&
    (!pads || text[end] === "=" && text[text.length - 1] === "=");
}

/** Armour is looked for among this many first characters. */
const PREAMBLE = 16384;

/** The advice for `fault`, where loose mode would read `text` wrongly. */
export function adviceFor(
  { url }: Base64Format,
  text: string,
  fault: Fault,
): string | undefined {
  if (findBoundary(text.slice(0, PREAMBLE))) return USE_PEM;
  // A hyphen is as often part of a word before the data.
  if (fault.code === "character" && "+/-_".includes(text[fault.index!])) {
    return `it is a symbol of ${url ? "base64" : "base64url"}`;
  }
}

/** The decoder for `format`. */
export function decoderOf(format: Base64Format): LinearDecoder {
  const { name, url } = format;
  const padding = format.padded ? "=" : "";
  const tables = digitTables(url ? BASE64_URL : BASE64, {
    strict: { "=": PAD },
    loose: { "+-": 62, "/_": 63 },
  });
  const layout = { bits: BITS, group: BLOCK_SYMBOLS, padding, tables };
  const shortcut: Shortcut<Uint8Array> = (text, mode, quiet) => {
    const hasHyphen = mode === LOOSE && text.includes("-");
    if (hasHyphen && findBoundary(text)) return;
    const isUrl = mode === LOOSE ? hasHyphen || text.includes("_") : url;
    const bytes = (isUrl ? readUrl : readStandard)()?.(text, mode, quiet);
    if (!bytes) return shortBits(layout, text, mode);
    // What the host lets pass, loose mode does too.
    if (mode === LOOSE || isExact(layout, text, bytes.length, mode)) {
      return bytes;
    }
  };
  const reader = bitReader(BITS, BLOCK_SYMBOLS, padding, run);
  return linearDecoder(name, refuseArmour(asciiScan(tables)), reader, shortcut);
}
