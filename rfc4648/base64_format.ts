// The encoder and decoder of base64: a block is 3 bytes, or 4 symbols of 6 bits.

import { BASE64_URL } from "@x/radix";
import {
  asciiScan,
  bitReader,
  blockEncoder,
  digitTables,
  type Encoder,
  type Fault,
  type Fill,
  type LinearDecoder,
  linearDecoder,
  LOOSE,
  PAD,
  paddingFits,
  type Run,
  shortBits,
  type Shortcut,
} from "@x/radix/kit";
import { findBoundary, refuseArmour, USE_PEM } from "./armour_guard.ts";
import { base64Decoder, base64Encoder, nativeFirst } from "./native.ts";

/** The alphabet of base64. */
export const BASE64 =
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** One of the four kinds of base64. */
export interface Base64Format {
  readonly name: string;
  /** Whether the last two symbols are `-_`, and not `+/`. */
  readonly url?: boolean;
  readonly padded?: boolean;
}

const BITS = 6;
const SIX_BITS = 0x3f;
const BLOCK_BYTES = 3;
const BLOCK_SYMBOLS = 4;
const EQUALS_SIGN = 0x3d;

const readStandard = /* @__PURE__ */ base64Decoder("base64");
const readUrl = /* @__PURE__ */ base64Decoder("base64url");

/** The encoder for `format`. */
export function encoderOf(format: Base64Format): Encoder {
  const symbols = format.url ? BASE64_URL : BASE64;
  const fill: Fill = (bytes, from, to, codes) => {
    let at = 0;
    for (let i = from; i < to; i += BLOCK_BYTES) {
      const second = i + 1 < to ? bytes[i + 1] : 0;
      const third = i + 2 < to ? bytes[i + 2] : 0;
      const block = bytes[i] << 16 | second << 8 | third;
      codes[at++] = symbols.charCodeAt(block >> 18);
      codes[at++] = symbols.charCodeAt(block >> 12 & SIX_BITS);
      codes[at++] = symbols.charCodeAt(block >> 6 & SIX_BITS);
      codes[at++] = symbols.charCodeAt(block & SIX_BITS);
    }
    const end = Math.ceil((to - from) * 8 / BITS);
    for (let i = end; i < at; i++) codes[i] = EQUALS_SIGN;
    return format.padded ? at : end;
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

/** The decoder for `format`. */
export function decoderOf({ name, url, padded }: Base64Format): LinearDecoder {
  const symbols = url ? BASE64_URL : BASE64;
  const padding = padded ? "=" : "";
  const tables = digitTables(symbols, {
    strict: { "=": PAD },
    loose: { "+-": 62, "/_": 63 },
  });

  const byHost: Shortcut<Uint8Array> = (text, mode, quiet) => {
    const isUrl = mode === LOOSE
      ? text.includes("-") || text.includes("_")
      : url;
    const bytes = (isUrl ? readUrl : readStandard)()?.(text, quiet);
    // What the host lets pass, loose mode does too.
    if (!bytes || mode === LOOSE) return bytes;
    // These bytes take `end` symbols. If only padding follows that many
    // characters, then nothing was passed over.
    const end = Math.ceil(bytes.length * 8 / BITS);
    const tail = text.slice(end);
    const due = -end & BLOCK_SYMBOLS - 1;
    // Each symbol that is due leaves 2 bits of the last one spare.
    const spareBits = symbols.indexOf(text[end - 1]) % 4 ** due;
    const isSound = !spareBits && tail === "=".repeat(tail.length) &&
      paddingFits(mode, tail.length, due, padding);
    return isSound ? bytes : undefined;
  };
  const quickly = shortBits(tables, BITS, BLOCK_SYMBOLS, padding, byHost);
  const advise = (text: string, fault: Fault): string | undefined => {
    if (findBoundary(text)) {
      return fault.reason.includes(USE_PEM) ? "" : USE_PEM;
    }
    // Loose mode would read it, but a hyphen is as often part of a word.
    if (fault.code === "character" && "+/-_".includes(text[fault.index!])) {
      return `it is a symbol of ${url ? "base64" : "base64url"}`;
    }
  };

  const decoder = linearDecoder(
    name,
    refuseArmour(asciiScan(tables)),
    bitReader(BITS, BLOCK_SYMBOLS, padding, run),
    (text, mode, quiet) =>
      mode === LOOSE && findBoundary(text)
        ? undefined
        : quickly(text, mode, quiet),
  );
  return { ...decoder, advise };
}
