// Drives kernel.wat a window at a time, so that its memory is one page for
// ever.

import type { Bytes } from "@x/radix";
import { KERNEL } from "./kernel_bytes.ts";

type Loop = (bits: number, from: number, to: number, out: number) => void;

/** The running kernel. */
export interface Kernel {
  readonly encode: Loop;
  readonly lookUp: (from: number, to: number) => number;
  readonly pack: Loop;
  readonly memory: Uint8Array;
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
      lookUp: exports.lookUp as Kernel["lookUp"],
      pack: exports.pack as Loop,
      memory: new Uint8Array((exports.memory as WebAssembly.Memory).buffer),
      toCodes: new TextEncoder(),
    };
  } catch {
    return loaded = null;
  }
}

/** The data with which the kernel encodes in `symbols`. */
export function encodeSetup(symbols: string, bits: number): Uint8Array {
  const setup = new Uint8Array(176);
  const factors = new DataView(setup.buffer, 144);
  new TextEncoder().encodeInto(symbols, setup);
  for (let lane = 0; lane < 8; lane++) {
    const start = 2 * lane * bits; // of the lane's two digits, in bits
    setup.set([(start >> 3) + 1, start >> 3], 128 + 2 * lane);
    factors.setInt16(2 * lane, 1 << (start & 7), true);
    factors.setInt16(16 + 2 * lane, 1 << (start & 7) + 2 * bits - 8, true);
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
  const setup = new Uint8Array(176).fill(255, 128); // 255 picks no byte
  setup.set(digits.map((digit) => digit + 1));
  const scale = new DataView(setup.buffer, 144);
  const size = bits + 1 >> 1; // the bytes that a lane's 4 digits reach into
  for (let lane = 0; lane < 4; lane++) {
    // A lane that ends inside a byte is moved up to fill it.
    const start = 4 * lane * bits;
    const shift = start + 4 * bits & 4;
    scale.setInt16(4 * lane, 1 << 2 * bits + shift, true);
    scale.setInt16(4 * lane + 2, 1 << shift, true);
    const at = (lane & 1 ? 160 : 128) + (start >> 3);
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
    // A character beyond ASCII leaves a code over 127 in its place: no digit.
    kernel.toCodes.encodeInto(text.slice(from, from + length), codes);
    if (!kernel.lookUp(CODES_AT, CODES_AT + length)) return false;
    kernel.pack(bits, CODES_AT, CODES_AT + length, BYTES_AT);
    out.set(
      memory.subarray(BYTES_AT, BYTES_AT + length * bits / 8),
      from * bits / 8,
    );
  }
  return true;
}
