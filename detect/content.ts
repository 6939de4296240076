// The cost of decoded bytes, as the likeliest thing that they could be.
//
// Random bytes cost 8 bits each. That alone makes a narrow alphabet win: 32
// characters are 16 bytes as hex but 24 as base64, so base64 pays 64 bits more,
// which is the chance that it would write nothing but hex digits.

import { utf8Chunks } from "@x/radix/kit";
import { lengthBits, proseBits } from "./prose.ts";
import { SAMPLE } from "./reading.ts";
import { recognise } from "./signatures.ts";

/** What some bytes are taken for. */
export interface Content {
  bits: number;
  note?: string;
  /** Whether nothing accounts for them better than chance. */
  isRandom?: boolean;
}

/** The sizes of digests, keys and UUIDs. */
const USUAL_SIZES: readonly number[] = [16, 20, 32, 48, 64];
const USUAL_SIZE_BITS = 4.5;

// What it costs to say which kind of content follows.
const RANDOM_BITS = 1.5;
const TEXT_BITS = 1;
const TOKEN_BITS = 5;
const SPARSE_BITS = 6;
const UTF16_BITS = 7;

/** Text that is no prose, but could be base64 or the like. */
export const TOKEN: RegExp = /^[\w+/=.\r\n-]+$/;
const TOKEN_SYMBOL_BITS = 6.1;

/** Less of a saving than this comes about by chance. */
const TELLING_BITS = 8;

// In records and headers about a quarter of the bytes are zero.
const ZERO_BITS = 2;
const NOT_ZERO_BITS = 8.4;

/** The start of `bytes` as UTF-8, with U+FFFD for each fault. */
export function sampleText(bytes: Uint8Array): string {
  return utf8Chunks()(bytes.subarray(0, SAMPLE), bytes.length <= SAMPLE);
}

function tokenBits(text: string): number {
  return TOKEN.test(text) ? text.length * TOKEN_SYMBOL_BITS : Infinity;
}

function sparseBits(sample: Uint8Array): number {
  return sample.reduce(
    (sum, byte) => sum + (byte ? NOT_ZERO_BITS : ZERO_BITS),
    0,
  );
}

/** The cost as Latin text in UTF-16LE, which is how PowerShell encodes. */
function utf16Bits(text: string): number {
  const wide = /^([^\0]\0)+$/.test(text);
  return wide ? proseBits(text.replaceAll("\0", "")) : Infinity;
}

/** The cheapest account of `bytes`, which the format `name` gave. */
export function contentOf(bytes: Uint8Array, name: string): Content {
  const size = bytes.length;
  const sample = bytes.subarray(0, SAMPLE);
  const text = sampleText(bytes);
  const sampled = (kindBits: number, sampleBits: number): number =>
    kindBits + lengthBits(size) + sampleBits * Math.max(1, size / SAMPLE);

  const sizeBits = USUAL_SIZES.includes(size)
    ? USUAL_SIZE_BITS
    : lengthBits(size);
  const asUtf16 = sampled(UTF16_BITS, utf16Bits(text));
  const asRandom = RANDOM_BITS + sizeBits + 8 * size;
  const bits = Math.min(
    asRandom,
    sampled(TEXT_BITS, proseBits(text)),
    sampled(TOKEN_BITS, tokenBits(text)),
    sampled(SPARSE_BITS, sparseBits(sample)),
    asUtf16,
  );
  const known = recognise(bytes, name);
  if (known) return { bits: bits - known.saves, note: known.note };
  return bits === asUtf16
    ? { bits, note: "the bytes are text in UTF-16LE" }
    : { bits, isRandom: bits > asRandom - TELLING_BITS };
}
