// Takes long bytes and strings through the kernel a window at a time, so that
// its memory is one page for ever.

import { writeCodes } from "@x/radix/kit";
import { type Kernel, LANES, lazyKernel } from "./kernel.ts";

// The memory: a setup, then a window of codes and one of bytes, each with room
// for the loops to run over.
const SYMBOLS = 32768; // in a window; they hold at most 24,576 bytes
const CODES_AT = 256;
const BYTES_AT = CODES_AT + SYMBOLS + 256;

/** The kernel that all accelerated formats of whole bits share. */
export const loadKernel: () => Kernel | null = /* @__PURE__ */ lazyKernel(
  BYTES_AT + SYMBOLS * 3 / 4 + LANES,
);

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
  writeCodes(window, memory.subarray(from, BYTES_AT));
  return joinLines(from, from + window.length, CODES_AT) - CODES_AT;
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
    if (!kernel.lookUp(CODES_AT, CODES_AT + count, CODES_AT)) return;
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
