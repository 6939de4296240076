// `accelerate`: a codec's encoder and decoder, with the kernel in front.

import type { Codec } from "@x/radix";
import {
  binaryBytes,
  type Encoder,
  formatOf,
  linearCodec,
  type LinearDecoder,
  linearDecoder,
  LOOSE,
  type Mode,
  type Output,
  type Reader,
  type Shortcut,
  takeText,
  toBytes,
} from "@x/radix/kit";
import {
  decodeAll,
  decodeSetup,
  type Decoding,
  encodeAll,
  encodeSetup,
  LANES,
  loadKernel,
} from "./kernel.ts";

// Under this many bytes or characters, copying to the kernel costs what it
// saves.
const SHORT = 4096;

/** This many symbols are whole blocks at any count of bits, padding included. */
const BLOCK = 8;

/** The kernel leaves this many last characters, where padding may be. */
const TAIL = 2 * BLOCK;

const NO_DIGIT = -1;

function fastEncoder(plain: Encoder, symbols: string, bits: number): Encoder {
  const { name, block, lendCodes } = plain;
  const setup = encodeSetup(symbols, bits);
  const writeCodes = (data: Uint8Array, target: Uint8Array): number => {
    const bytes = binaryBytes(data, `encode ${name}`);
    const kernel = loadKernel();
    const end = kernel ? bytes.length - bytes.length % (LANES * bits / 8) : 0;
    if (kernel) encodeAll(kernel, setup, bits, bytes.subarray(0, end), target);
    const at = end * 8 / bits;
    const tail = toBytes(plain.write(bytes.subarray(end)), name);
    target.set(tail, at);
    return at + tail.length;
  };

  const write = (bytes: Uint8Array): string => {
    if (bytes.length < SHORT || !loadKernel()) return plain.write(bytes);
    const codes = new Uint8Array(Math.floor(bytes.length * 8 / bits) + BLOCK);
    return takeText(codes, writeCodes(bytes, codes));
  };
  // With no `symbols`, it is not accelerated twice.
  return { name, block, write, lendCodes, writeCodes };
}

/** The digit that `plain` reads each ASCII character as, if any. */
function digitsOf(plain: LinearDecoder, mode: Mode): number[] {
  return Array.from({ length: 128 }, (_, code): number => {
    let digit = NO_DIGIT;
    const reader: Reader = {
      room: () => 1,
      take: (value) => void (digit = value),
      end: () => {},
    };
    plain.scan(reader, String.fromCharCode(code), 0, mode, {} as Output, true);
    return Math.max(NO_DIGIT, digit);
  });
}

function decodingOf(plain: LinearDecoder, bits: number, mode: Mode): Decoding {
  const digits = digitsOf(plain, mode);
  const joinsLines = mode === LOOSE &&
    [..."\r\n"].every((end) => digits[end.charCodeAt(0)] === NO_DIGIT);
  return { setup: decodeSetup(digits, bits), bits, joinsLines };
}

function fastDecoder(plain: LinearDecoder, bits: number): LinearDecoder {
  const decodings: Decoding[] = [];
  const shortcut: Shortcut<Uint8Array> = (text, mode) => {
    const kernel = text.length >= SHORT && loadKernel();
    if (!kernel) return;
    decodings[mode] ??= decodingOf(plain, bits, mode);
    // For plain text the room is exact, and the result needs no copy.
    const room = plain.open({} as Output, mode).room(text);
    const bytes = new Uint8Array(Math.floor(room));
    const body = text.slice(0, -TAIL);
    const done = decodeAll(kernel, decodings[mode], body, bytes);
    if (!done) return;
    // The plain decoder meets the rest between two blocks, as if at a start. So
    // that the start makes no difference, the rest must hold a byte, and no
    // space, which may end a mark that began before it.
    const rest = text.slice(done.read);
    const tail = !rest.includes(" ") && plain.read(rest, mode, undefined, true);
    if (!ArrayBuffer.isView(tail) || !tail.length) return;
    bytes.set(tail, done.written);
    const size = done.written + tail.length;
    return size < bytes.length ? bytes.slice(0, size) : bytes;
  };
  const long = linearDecoder(plain.name, plain.scan, plain.open, shortcut);
  const choose = (text: string): LinearDecoder =>
    text.length < SHORT ? plain : long;
  return {
    ...plain,
    read: (text, ...rest) => choose(text).read(text, ...rest),
    lend: (text, ...rest) => (choose(text).lend ?? plain.read)(text, ...rest),
    shortcut: long.shortcut,
  };
}

/**
 * A codec with the same results and errors as `codec` that runs a Wasm SIMD
 * kernel on long input. It is `codec` itself where no kernel is faster, and
 * runs the plain loops where Wasm is refused.
 *
 * The kernel serves ASCII alphabets of 32 symbols, and hex and base64 where the
 * engine has no faster routine of its own.
 *
 * @example
 * ```ts
 * import { base32 } from "@x/rfc4648";
 * import { accelerate } from "@x/simd";
 * import assert from "node:assert/strict";
 *
 * const bytes = new Uint8Array(100_000);
 * assert.equal(accelerate(base32).encode(bytes), base32.encode(bytes));
 * ```
 */
export function accelerate(codec: Codec): Codec {
  const { kind, encoder, decoder } = formatOf(codec, "accelerate");
  const { symbols } = encoder;
  if (kind !== "linear" || !symbols) return codec;
  // The host's own hex and base64 beat the kernel.
  if (encoder.isNative?.()) return codec;
  const bits = Math.log2(symbols.length);
  return linearCodec(
    fastEncoder(encoder, symbols, bits),
    fastDecoder(decoder, bits),
  );
}
