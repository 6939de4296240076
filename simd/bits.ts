// The data with which bits.wat converts a format of 4, 5 or 6 bits a symbol.

import type { LinearDecoder, Mode, Output, Reader } from "@x/radix/kit";
import { ALPHABET_SIZE, NO_DIGIT, readingTables } from "./alphabet.ts";
import { LANES } from "./kernel.ts";

const ORDER_AT = ALPHABET_SIZE;
const FACTORS_AT = ORDER_AT + LANES;
const SECOND_AT = FACTORS_AT + LANES;

/** A setup takes this many bytes at the start of the kernel's memory. */
export const SETUP_SIZE: number = SECOND_AT + LANES;

/** In an order of bytes: a place that takes none. */
const NO_BYTE = 0xff;

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** Whether the kernel writes `symbols`: 64 of them must start as base64's do. */
export function fitsKernel(symbols: string): boolean {
  return symbols.length <= 32 || symbols.startsWith(LETTERS);
}

/** The setup with which the kernel encodes in `symbols`. */
export function encodeSetup(symbols: string, bits: number): Uint8Array {
  const setup = new Uint8Array(SETUP_SIZE);
  const view = new DataView(setup.buffer);
  const codes = Array.from(symbols, (symbol) => symbol.charCodeAt(0));
  const addends = codes.map((code, digit) => code - digit);
  setup.set(
    bits < 6 ? codes : [addends[0], ...addends.slice(LETTERS.length - 1)],
  );
  // Each of 8 lanes gets the two bytes that its two digits are in, and for each
  // digit a power of two that shifts it into place.
  for (let lane = 0; lane < 8; lane++) {
    const start = 2 * lane * bits; // of the lane's digits, in bits
    const [byte, shift] = [start >> 3, start % 8];
    setup.set([byte + 1, byte], ORDER_AT + 2 * lane);
    view.setInt16(FACTORS_AT + 2 * lane, 1 << shift, true);
    view.setInt16(SECOND_AT + 2 * lane, 1 << (shift + 2 * bits - 8), true);
  }
  return setup;
}

/** The setup with which the kernel decodes `digits`, one for each ASCII code. */
export function decodeSetup(
  digits: readonly number[],
  bits: number,
): Uint8Array {
  const setup = new Uint8Array(SETUP_SIZE).fill(NO_BYTE, ORDER_AT);
  const view = new DataView(setup.buffer);
  setup.set(readingTables(digits));
  const size = Math.ceil(bits / 2); // the bytes that a lane's 4 digits reach into
  for (let lane = 0; lane < 4; lane++) {
    // A lane that ends inside a byte is moved up to fill it.
    const start = 4 * lane * bits;
    const shift = (start + 4 * bits) % 8;
    view.setInt16(FACTORS_AT + 4 * lane, 1 << (2 * bits + shift), true);
    view.setInt16(FACTORS_AT + 4 * lane + 2, 1 << shift, true);
    // Neighbours may share a byte, so they take turns between the two orders.
    const at = (lane % 2 ? SECOND_AT : ORDER_AT) + (start >> 3);
    for (let i = 0; i < size; i++) setup[at + size - 1 - i] = 4 * lane + i;
  }
  return setup;
}

/** The digit that `decoder` reads `character` as, or `NO_DIGIT`. */
export function digitOf(
  decoder: LinearDecoder,
  mode: Mode,
  character: string,
): number {
  let digit = NO_DIGIT;
  const reader: Reader = {
    room: () => 1,
    take: (value) => void (digit = value),
    end: () => {},
  };
  decoder.scan(reader, character, 0, mode, {} as Output, true);
  return Math.max(NO_DIGIT, digit);
}
