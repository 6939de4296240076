// Drives kernel.wat a window at a time, so that its memory is one page for
// ever.

import { proven, toBytes, writeCodes } from "@x/radix/kit";
import { KERNEL } from "./kernel_bytes.ts";

type Loop = (bits: number, from: number, to: number, out: number) => void;

/** The running kernel. */
export interface Kernel {
  readonly encode: Loop;
  readonly joinLines: (from: number, to: number, out: number) => number;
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

/** The kernel takes this many symbols at a time. */
export const LANES = 16;

const LINE_FEED = 0x0a;

/** In an order of bytes: a place that takes none. */
const NO_BYTE = 0xff;

/** The kernel, or `null` where Wasm or its SIMD is missing or forbidden. */
export const loadKernel: () => Kernel | null = /* @__PURE__ */ proven(() => {
  const bytes = Uint8Array.from(atob(KERNEL), (code) => code.charCodeAt(0));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  return {
    encode: exports.encode as Loop,
    joinLines: exports.joinLines as Kernel["joinLines"],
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

/** How the kernel reads one format in one mode. */
export interface Decoding {
  readonly setup: Uint8Array;
  readonly bits: number;
  /** Whether line ends are passed over. */
  readonly joinsLines: boolean;
}

/** Puts the codes of `window` in place, and counts them. */
function loadCodes(
  { memory, joinLines }: Kernel,
  window: string,
  { joinsLines }: Decoding,
): number {
  if (!joinsLines || !window.includes("\n")) {
    writeCodes(window, memory.subarray(CODES_AT, BYTES_AT));
    return window.length;
  }
  const from = CODES_AT + LANES;
  const to = from + window.length;
  writeCodes(window, memory.subarray(from, BYTES_AT));
  memory.fill(LINE_FEED, to, to + LANES);
  return joinLines(from, to, CODES_AT) - CODES_AT;
}

/**
 * Decodes `text` into `out`, all but fewer than 16 last symbols, and says how far
 * it got in each. It gives `undefined` if a character is no digit.
 */
export function decodeAll(
  kernel: Kernel,
  decoding: Decoding,
  text: string,
  out: Uint8Array,
): { read: number; written: number } | undefined {
  const { memory } = kernel;
  const { setup, bits } = decoding;
  memory.set(setup);
  let read = 0;
  let written = 0;
  for (;;) {
    const window = text.slice(read, read + SYMBOLS);
    const loaded = loadCodes(kernel, window, decoding);
    const count = loaded - loaded % LANES;
    if (!count) return { read, written };
    if (!kernel.lookUp(CODES_AT, CODES_AT + count)) return;
    kernel.pack(bits, CODES_AT, CODES_AT + count, BYTES_AT);
    const size = count * bits / 8;
    out.set(memory.subarray(BYTES_AT, BYTES_AT + size), written);
    written += size;
    // The symbols that were left over start the next window.
    read += window.length;
    const wasJoined = loaded < window.length;
    for (let left = loaded - count; left;) {
      read--;
      if (!wasJoined || !"\r\n".includes(text[read])) left--;
    }
  }
}
