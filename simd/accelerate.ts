import type { Codec } from "@x/radix";
import {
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

function fastEncoder(plain: Encoder, symbols: string, bits: number): Encoder {
  const setup = encodeSetup(symbols, bits);
  const writeCodes = (bytes: Uint8Array, target: Uint8Array): number => {
    const kernel = loadKernel();
    // The kernel takes 16 symbols at a time, and leaves the rest.
    const end = kernel ? bytes.length - bytes.length % (2 * bits) : 0;
    if (kernel) encodeAll(kernel, setup, bits, bytes.subarray(0, end), target);
    const at = end * 8 / bits;
    const tail = plain.write(bytes.subarray(end));
    return at + new TextEncoder().encodeInto(tail, target.subarray(at)).written;
  };

  const write = (bytes: Uint8Array): string => {
    if (bytes.length < SHORT || !loadKernel()) {
      return plain.write(bytes);
    }
    const codes = new Uint8Array(bytes.length * 8 / bits + 8); // and padding
    return takeText(codes, writeCodes(bytes, codes));
  };
  // With no `symbols`, it is not accelerated twice.
  return { name: plain.name, block: plain.block, write, writeCodes };
}

/**
 * The digit that `plain` reads each ASCII character as, or -1 for anything
 * else.
 */
function digitsOf(plain: LinearDecoder, mode: Mode): number[] {
  return Array.from({ length: 128 }, (_, code): number => {
    let digit = -1;
    const reader: Reader = {
      room: () => 1,
      take: (value) => void (digit = value),
      end: () => {},
    };
    plain.scan(reader, String.fromCharCode(code), 0, mode, {} as Output, true);
    return Math.max(-1, digit);
  });
}

function fastDecoder(plain: LinearDecoder, bits: number): LinearDecoder {
  const setups: Uint8Array[] = [];
  const shortcut: Shortcut = (text, mode, quiet) => {
    const kernel = text.length >= SHORT && loadKernel();
    if (!kernel) return plain.shortcut?.(text, mode, quiet);
    // The kernel leaves the end, where padding may be. The plain decoder starts
    // one block earlier, so that it meets the end as it would in the whole
    // text.
    const count = text.length - 8 & ~15;
    const tail = plain.read(text.slice(count - 8), mode, undefined, true);
    if (!ArrayBuffer.isView(tail)) return;
    const tailAt = (count - 8) * bits / 8;
    const bytes = new Uint8Array(tailAt + tail.length);
    const setup = setups[mode] ??= decodeSetup(digitsOf(plain, mode), bits);
    if (
      tail.length < bits || !decodeAll(kernel, setup, bits, text, count, bytes)
    ) return;
    bytes.set(tail, tailAt);
    return bytes;
  };
  return linearDecoder(plain.name, plain.scan, plain.open, shortcut);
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
  const bits = 31 - Math.clz32(symbols.length);
  // The engine's own hex and base64 beat the kernel, and so do Buffer's.
  if (bits !== 5 && ("fromBase64" in Uint8Array || "Buffer" in globalThis)) {
    return codec;
  }
  return linearCodec(
    fastEncoder(encoder, symbols, bits),
    fastDecoder(decoder, bits),
  );
}
