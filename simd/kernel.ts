// Drives kernel.wat a window at a time, so that its memory is one page for
// ever.

import type { Bytes } from "@x/radix";
import { proven, toBytes, writeCodes } from "@x/radix/kit";
import { KERNEL } from "./kernel_bytes.ts";

type Loop = (bits: number, from: number, to: number, out: number) => void;

/** The running kernel. */
export interface Kernel {
  readonly encode: Loop;
  readonly lookUp: (from: number, to: number) => number;
  readonly pack: Loop;
  readonly memory: Uint8Array;
}

// The memory: the setup that kernel.wat describes, then a window of codes and
// one of bytes, each with room for the loops to run over.
const ORDER_AT = 128;
const FACTORS_AT = 144;
const SECOND_AT = 160;
const SETUP_SIZE = 176;
const SYMBOLS = 32768; // in a window; they hold at most 24,576 bytes
const CODES_AT = 256;
const BYTES_AT = CODES_AT + SYMBOLS + 256;

/** In an order of bytes: a place that takes none. */
const NO_BYTE = 0xff;

/** The kernel, or `null` where Wasm or its SIMD is missing or forbidden. */
export const loadKernel: () => Kernel | null = /* @__PURE__ */ proven(() => {
  const bytes = Uint8Array.from(atob(KERNEL), (code) => code.charCodeAt(0));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  return {
    encode: exports.encode as Loop,
    lookUp: exports.lookUp as Kernel["lookUp"],
    pack: exports.pack as Loop,
    memory: new Uint8Array((exports.memory as WebAssembly.Memory).buffer),
  };
});

/** The data with which the kernel encodes in `symbols`. */
export function encodeSetup(symbols: string, bits: number): Uint8Array {
  const setup = new Uint8Array(SETUP_SIZE);
  const view = new DataView(setup.buffer);
  setup.set(toBytes(symbols, "an alphabet"));
  // Each of 8 lanes gets the two bytes that its two digits are in, and for each
  // digit a power of two that shifts it into place.
  for (let lane = 0; lane < 8; lane++) {
    const start = 2 * lane * bits; // of the lane's digits, in bits
    const [byte, shift] = [start >> 3, start % 8];
    setup.set([byte + 1, byte], ORDER_AT + 2 * lane);
    view.setInt16(FACTORS_AT + 2 * lane, 1 << shift, true);
    view.setInt16(SECOND_AT + 2 * lane, 1 << shift + 2 * bits - 8, true);
  }
  return setup;
}

/** The data with which the kernel decodes `digits`: one, or -1, for each code. */
export function decodeSetup(
  digits: readonly number[],
  bits: number,
): Uint8Array {
  const setup = new Uint8Array(SETUP_SIZE).fill(NO_BYTE, ORDER_AT);
  const view = new DataView(setup.buffer);
  setup.set(digits.map((digit) => digit + 1));
  const size = Math.ceil(bits / 2); // the bytes that a lane's 4 digits reach into
  for (let lane = 0; lane < 4; lane++) {
    // A lane that ends inside a byte is moved up to fill it.
    const start = 4 * lane * bits;
    const shift = (start + 4 * bits) % 8;
    view.setInt16(FACTORS_AT + 4 * lane, 1 << 2 * bits + shift, true);
    view.setInt16(FACTORS_AT + 4 * lane + 2, 1 << shift, true);
    // Neighbours may share a byte, so they take turns between the two orders.
    const at = (lane % 2 ? SECOND_AT : ORDER_AT) + (start >> 3);
    for (let i = 0; i < size; i++) setup[at + size - 1 - i] = 4 * lane + i;
  }
  return setup;
}

/** Encodes `bytes`, which make a multiple of 16 symbols, into `out`. */
export function encodeAll(
  kernel: Kernel,
  setup: Uint8Array,
  bits: number,
  bytes: Uint8Array,
  out: Uint8Array,
): void {
  const { memory } = kernel;
  const step = SYMBOLS * bits / 8;
  memory.set(setup);
  for (let from = 0; from < bytes.length; from += step) {
    const window = bytes.subarray(from, from + step);
    memory.set(window, BYTES_AT);
    kernel.encode(bits, BYTES_AT, BYTES_AT + window.length, CODES_AT);
    out.set(
      memory.subarray(CODES_AT, CODES_AT + window.length * 8 / bits),
      from * 8 / bits,
    );
  }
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
    writeCodes(text.slice(from, from + length), codes);
    if (!kernel.lookUp(CODES_AT, CODES_AT + length)) return false;
    kernel.pack(bits, CODES_AT, CODES_AT + length, BYTES_AT);
    out.set(
      memory.subarray(BYTES_AT, BYTES_AT + length * bits / 8),
      from * bits / 8,
    );
  }
  return true;
}
