// The encoder and decoder of a format of 4, 5 or 6 bits a symbol, with the kernel
// in front.

import type { Codec } from "@x/radix";
import {
  binaryBytes,
  type Encoder,
  linearCodec,
  type LinearDecoder,
  linearDecoder,
  LOOSE,
  type Mode,
  type Output,
  type Shortcut,
  takeText,
  toBytes,
} from "@x/radix/kit";
import { asciiDigits, NO_DIGIT } from "./alphabet.ts";
import { decodeSetup, digitOf, encodeSetup } from "./bits.ts";
import { LANES } from "./kernel.ts";
import { decodeAll, type Decoding, encodeAll, loadKernel } from "./windows.ts";

// Under this many bytes or characters, copying to the kernel costs what it
// saves.
const SHORT = 4096;

/** This many symbols are whole blocks at any count of bits, padding included. */
const BLOCK = 8;

/** The kernel leaves this many last characters, where padding may be. */
const TAIL = 2 * BLOCK;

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
  return { name, block, symbols, write, lendCodes, writeCodes };
}

function decodingOf(plain: LinearDecoder, bits: number, mode: Mode): Decoding {
  const digits = asciiDigits((symbol) => digitOf(plain, mode, symbol));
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

/** The codec of `encoder` and `decoder`, which have `symbols`, made faster. */
export function fastLinear(
  encoder: Encoder,
  decoder: LinearDecoder,
  symbols: string,
): Codec {
  const bits = Math.log2(symbols.length);
  return linearCodec(
    fastEncoder(encoder, symbols, bits),
    fastDecoder(decoder, bits),
  );
}
