// IDs whose every symbol is as likely as any other, in any alphabet.

import { type Numerals, scratchText, scratchView } from "@x/radix/kit";
import { batched } from "./batch.ts";
import { drawBytes, randomBelow } from "./random.ts";
import {
  type ByteTable,
  oneIfFair,
  sampleAscii,
  symbolSupply,
} from "./sample.ts";

/**
 * For ASCII alphabets in which every byte is fair. Four go at once, which on
 * Node is twice as fast.
 */
function sampleAll({ codeOf }: ByteTable, size: number): string {
  const end = 4 * Math.ceil(size / 4);
  const { buffer, byteOffset } = drawBytes(end);
  const words = new DataView(buffer, byteOffset, end);
  const codes = scratchView();
  for (let at = 0; at < end; at += 4) {
    const word = words.getInt32(at, true);
    const low = codeOf[word & 0xff] | codeOf[word >> 8 & 0xff] << 8;
    const high = codeOf[word >> 16 & 0xff] | codeOf[word >>> 24] << 8;
    codes.setInt32(at, high << 16 | low, true);
  }
  return scratchText(end);
}

// `String.fromCharCode` reads a plain array three times as fast as a typed one.
const shared: number[] = [];

/** For symbols beyond ASCII. */
function sampleUnits({ codeOf, limit }: ByteTable, size: number): string {
  const bytes = drawBytes(size);
  const codes = shared;
  // Stores are faster where none has to lengthen the array.
  codes.length = size;
  let count = 0;
  for (let at = 0; at < size; at++) {
    const byte = bytes[at];
    codes[count] = codeOf[byte];
    count += oneIfFair(byte, limit);
  }
  codes.length = count;
  return String.fromCharCode.apply(null, codes);
}

/** Makes a function that gives `length` random symbols of `numerals`. */
export function randomSymbols(
  { base, symbols, width }: Numerals,
  length: number,
): () => string {
  // Only an ASCII alphabet has its symbols as a string.
  if (typeof symbols === "string") {
    const sample = 256 % base === 0 ? sampleAll : sampleAscii;
    return batched(length, symbolSupply(symbols, sample));
  }
  if (width === 1 && base <= 256) {
    return batched(length, symbolSupply(symbols, sampleUnits));
  }
  return (): string => {
    let id = "";
    for (let i = 0; i < length; i++) id += symbols[randomBelow(base)];
    return id;
  };
}
