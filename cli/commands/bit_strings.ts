// The two formats of GNU basenc that write each byte as eight 0s and 1s.

import type { Codec } from "@x/radix";
import {
  asciiDecoder,
  cutShort,
  linearCodec,
  type Output,
  type Reader,
} from "@x/radix/kit";

const BITS = 8;
const ZERO: number = "0".charCodeAt(0);

/** The place in a byte of each of its eight digits, from left to right. */
type Order = readonly number[];

function writeBits(bytes: Uint8Array, order: Order): string {
  const codes = new Uint8Array(BITS * bytes.length);
  for (let i = 0; i < codes.length; i++) {
    const byte = bytes[Math.floor(i / BITS)];
    codes[i] = ZERO + (byte >> order[i % BITS] & 1);
  }
  return new TextDecoder().decode(codes);
}

function bitsReader(out: Output, order: Order): Reader {
  let byte = 0;
  let count = 0;
  let lastIndex = 0;
  return {
    room: (text) => (count + text.length) / BITS,
    take(bit, index): void {
      byte |= bit << order[count];
      count++;
      lastIndex = index;
      if (count < BITS) return;
      out.bytes[out.length++] = byte;
      byte = 0;
      count = 0;
    },
    end: () => count ? cutShort(lastIndex) : undefined,
  };
}

function bitString(name: string, order: Order): Codec {
  return linearCodec(
    { name, block: 1, write: (bytes) => writeBits(bytes, order) },
    asciiDecoder({ name, symbols: "01" }, (out) => bitsReader(out, order)),
  );
}

/** The most significant bit of each byte comes first. */
export const base2msbf: Codec = bitString("base2msbf", [
  7,
  6,
  5,
  4,
  3,
  2,
  1,
  0,
]);

/** The least significant bit of each byte comes first. */
export const base2lsbf: Codec = bitString("base2lsbf", [
  0,
  1,
  2,
  3,
  4,
  5,
  6,
  7,
]);
