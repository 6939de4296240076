/**
 * Hex, base32 and base64 inside the kernel's memory, with no strings. It serves
 * xenc's command, which reads a file into that memory and writes from there.
 * Other programs should use `accelerate`.
 *
 * @module
 */

import type { Codec } from "@x/radix";
import { formatOf, LOOSE } from "@x/radix/kit";
import { asciiDigits, NO_DIGIT } from "./alphabet.ts";
import {
  decodeSetup,
  digitOf,
  encodeSetup,
  fitsKernel,
  SETUP_SIZE,
} from "./bits.ts";
import { type Kernel, LANES, lazyKernel } from "./kernel.ts";

export { DecodeError } from "@x/radix";

/**
 * A kernel for one codec. Each function takes two parts of `memory`, leaves the
 * first as it is, and returns how many bytes it wrote to the second. That needs
 * 16 bytes to spare, which may be overwritten.
 */
export interface PieceKernel {
  /** The caller's share of the kernel's memory. */
  readonly memory: Uint8Array;
  /** Writes the codes of `bytes`, which make a multiple of 16 symbols. */
  encode(bytes: Uint8Array, target: Uint8Array): number;
  /**
   * Writes the bytes of `codes`, read as in loose mode. It returns -1 unless
   * they are a multiple of 16 of `symbols`, and with `hasLines` any CR and LF.
   */
  decode(
    codes: Uint8Array,
    target: Uint8Array,
    symbols: string,
    hasLines: boolean,
  ): number;
  /** Copies `codes` with LF after each `width`, of which `column` are written. */
  wrap(
    codes: Uint8Array,
    target: Uint8Array,
    width: number,
    column: number,
  ): number;
}

// The memory: a setup, a window of digits that stays in the cache, and then the
// caller's share.
const WINDOW = 8192;
const DIGITS_AT = SETUP_SIZE;
const SHARE_AT = DIGITS_AT + WINDOW + 2 * LANES;

const REFUSED = -1;

function decodePiece(
  { memory, joinLines, lookUp, pack }: Kernel,
  bits: number,
  codes: Uint8Array,
  target: Uint8Array,
  hasLines: boolean,
): number {
  const end = codes.byteOffset + codes.length;
  let written = 0;
  let left = 0; // codes of the last window that filled no 16
  for (let from = codes.byteOffset; from < end; from += WINDOW) {
    const to = Math.min(from + WINDOW, end);
    const loaded = hasLines
      ? joinLines(from, to, DIGITS_AT + left) - DIGITS_AT
      : to - from;
    left = loaded % LANES;
    const count = loaded - left;
    if (!count) continue;
    const start = hasLines ? DIGITS_AT : from;
    if (!lookUp(start, start + count, DIGITS_AT)) return REFUSED;
    pack(bits, DIGITS_AT, DIGITS_AT + count, target.byteOffset + written);
    written += count * bits / 8;
    if (left) memory.copyWithin(DIGITS_AT, start + count, start + loaded);
  }
  return left ? REFUSED : written;
}

/**
 * Starts a kernel for `codec` with `size` bytes of memory for the caller. There
 * is none without Wasm, nor for other formats than hex, base32 and base64.
 */
export function pieceKernel(
  codec: Codec,
  size: number,
): PieceKernel | undefined {
  const { kind, encoder: { symbols }, decoder } = formatOf(codec, "accelerate");
  if (kind !== "linear" || !symbols || !fitsKernel(symbols)) return;
  const kernel = lazyKernel(SHARE_AT + size + LANES)();
  if (!kernel) return;
  const { memory } = kernel;
  const bits = Math.log2(symbols.length);
  const writing = encodeSetup(symbols, bits);
  let reading: { accepted: string; setup: Uint8Array } | undefined;
  return {
    memory: memory.subarray(SHARE_AT, SHARE_AT + size),
    encode({ byteOffset: from, length }, target): number {
      memory.set(writing);
      kernel.encode(bits, from, from + length, target.byteOffset);
      return length * 8 / bits;
    },
    decode(codes, target, accepted, hasLines): number {
      if (reading?.accepted !== accepted) {
        const digits = asciiDigits((symbol) =>
          accepted.includes(symbol) ? digitOf(decoder, LOOSE, symbol) : NO_DIGIT
        );
        reading = { accepted, setup: decodeSetup(digits, bits) };
      }
      memory.set(reading.setup);
      return decodePiece(kernel, bits, codes, target, hasLines);
    },
    wrap({ byteOffset: from, length }, { byteOffset: out }, width, column) {
      // A width need not fit 32 bits.
      const room = Math.min(width - column, length + 1);
      const line = Math.min(width, length + 1);
      return kernel.wrap(from, from + length, out, room, line) - out;
    },
  };
}
