// `accelerate`: a codec's encoder and decoder, with the kernel in front.

import type { Codec } from "@x/radix";
import {
  binaryBytes,
  type Encoder,
  formatOf,
  linearCodec,
  type LinearDecoder,
  linearDecoder,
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
  encodeAll,
  encodeSetup,
  loadKernel,
} from "./kernel.ts";

// Under this many bytes or characters, copying to the kernel costs what it
// saves.
const SHORT = 4096;

/** The kernel takes this many symbols at a time. */
const LANES = 16;

/** This many symbols are whole blocks at any count of bits, padding included. */
const BLOCK = 8;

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

function fastDecoder(plain: LinearDecoder, bits: number): LinearDecoder {
  const setups: Uint8Array[] = [];
  const shortcut: Shortcut<Uint8Array> = (text, mode) => {
    const kernel = text.length >= SHORT && loadKernel();
    if (!kernel) return;
    setups[mode] ??= decodeSetup(digitsOf(plain, mode), bits);
    // The kernel leaves the end, where padding may be. The plain decoder starts
    // one block earlier, so that it meets the end as it would in the whole text.
    const count = text.length - BLOCK - (text.length - BLOCK) % LANES;
    const end = text.slice(count - BLOCK);
    // A space there may end a mark that starts further back.
    if (end.includes(" ")) return;
    const tail = plain.read(end, mode, undefined, true);
    if (!ArrayBuffer.isView(tail) || tail.length < BLOCK * bits / 8) return;
    const tailAt = (count - BLOCK) * bits / 8;
    const bytes = new Uint8Array(tailAt + tail.length);
    if (!decodeAll(kernel, setups[mode], bits, text, count, bytes)) return;
    bytes.set(tail, tailAt);
    return bytes;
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
