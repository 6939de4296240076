// Drives kernel.wat a window at a time, so that its memory is one page for
// ever.

import type { Bytes } from "@x/radix";
import { KERNEL } from "./kernel_bytes.ts";

type Loop = (bits: number, from: number, to: number, out: number) => number;

/** The running kernel. */
export interface Kernel {
  readonly encode: Loop;
  readonly decode: Loop;
  readonly memory: Uint8Array;
  readonly toText: TextDecoder;
  readonly toCodes: TextEncoder;
}

const SYMBOLS = 32768; // in a window; they hold at most 24,576 bytes
const CODES_AT = 256;
const BYTES_AT = CODES_AT + SYMBOLS + 256;

let loaded: Kernel | null | undefined;

/** The kernel, or `null` where Wasm or its SIMD is missing or forbidden. */
export function loadKernel(): Kernel | null {
  if (loaded !== undefined) return loaded;
  try {
    const bytes = Uint8Array.from(atob(KERNEL), (code) => code.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    return loaded = {
      encode: exports.encode as Loop,
      decode: exports.decode as Loop,
      memory: new Uint8Array((exports.memory as WebAssembly.Memory).buffer),
      toText: new TextDecoder(),
      toCodes: new TextEncoder(),
    };
  } catch {
    return loaded = null;
  }
}

/** The data with which the kernel encodes in `symbols`. */
export function encodeSetup(symbols: string, bits: number): Uint8Array {
  const setup = new Uint8Array(160);
  new TextEncoder().encodeInto(symbols, setup);
  for (let lane = 0; lane < 8; lane++) {
    const start = lane * bits; // of the lane's digit, in bits
    setup.set([(start >> 3) + 1, start >> 3], 128 + 2 * lane);
    setup[144 + 2 * lane] = 1 << (start & 7);
  }
  return setup;
}

/**
 * The data with which the kernel decodes `digits`: one, or -1, for each code.
 */
export function decodeSetup(
  digits: readonly number[],
  bits: number,
): Uint8Array {
  const setup = new Uint8Array(144);
  setup.set(digits.map((digit) => digit + 1));
  // Each 64-bit lane holds `bits` bytes, last byte first.
  for (let i = 0; i < bits; i++) {
    setup[128 + i] = bits - 1 - i;
    setup[128 + bits + i] = 8 + bits - 1 - i;
  }
  return setup;
}

/** The part of Node's `Buffer` that makes long strings. */
interface NodeBuffer {
  allocUnsafeSlow(
    size: number,
  ): Uint8Array & { toString(encoding: "latin1"): string };
}

/**
 * The text of `bytes`, which make a multiple of 16 symbols, and then `tail`.
 */
export function encodeAll(
  kernel: Kernel,
  setup: Uint8Array,
  bits: number,
  bytes: Uint8Array,
  tail: string,
): string {
  const { memory } = kernel;
  const step = SYMBOLS * bits / 8;
  const length = bytes.length * 8 / bits;
  // Node keeps a string of over a million characters that comes from a Buffer
  // out of its heap, where fresh pages would cost more than all the encoding.
  const all = length > 1e6 && !("toBase64" in bytes)
    ? (globalThis as { Buffer?: unknown } as { Buffer?: NodeBuffer }).Buffer
      ?.allocUnsafeSlow(length + tail.length)
    : undefined;
  let text = "";
  memory.set(setup);
  for (let from = 0; from < bytes.length; from += step) {
    const window = bytes.subarray(from, from + step);
    memory.set(window, BYTES_AT);
    kernel.encode(bits, BYTES_AT, BYTES_AT + window.length, CODES_AT);
    const codes = memory.subarray(
      CODES_AT,
      CODES_AT + window.length * 8 / bits,
    );
    if (all) all.set(codes, from * 8 / bits);
    else text += kernel.toText.decode(codes);
  }
  if (!all) return text + tail;
  kernel.toCodes.encodeInto(tail, all.subarray(length));
  return all.toString("latin1");
}

/**
 * Decodes the first `count` characters of `text`, a multiple of 16, into `out`,
 * and returns whether all of them were digits.
 */
export function decodeAll(
  kernel: Kernel,
  setup: Uint8Array,
  bits: number,
  text: string,
  count: number,
  out: Bytes,
): boolean {
  const { memory } = kernel;
  const codes = memory.subarray(CODES_AT, BYTES_AT);
  memory.set(setup);
  for (let from = 0; from < count; from += SYMBOLS) {
    const length = Math.min(SYMBOLS, count - from);
    // A character beyond ASCII leaves a code over 127 in its place: no digit.
    kernel.toCodes.encodeInto(text.slice(from, from + length), codes);
    if (!kernel.decode(bits, CODES_AT, CODES_AT + length, BYTES_AT)) {
      return false;
    }
    out.set(
      memory.subarray(BYTES_AT, BYTES_AT + length * bits / 8),
      from * bits / 8,
    );
  }
  return true;
}
