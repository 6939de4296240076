// IDs whose every symbol is as likely as any other, in any alphabet.

import { type Numerals, scratch, scratchText, scratchView } from "@x/radix/kit";
import { batched, type Supply } from "./batch.ts";
import { drawBytes, drawWords, randomBelow } from "./random.ts";
import {
  type ByteTable,
  byteTable,
  oneIfFair,
  symbolSupply,
} from "./sample.ts";

/** The ASCII symbols of those of `size` random bytes that are fair. */
function sampleFair({ codeOf, limit }: ByteTable, size: number): string {
  const bytes = drawBytes(size);
  const codes = scratch();
  let count = 0;
  for (let at = 0; at < size; at++) {
    const byte = bytes[at];
    codes[count] = codeOf[byte];
    count += oneIfFair(byte, limit);
  }
  return scratchText(count);
}

/** The same where every byte is fair, so that four go at once. */
function sampleAll({ codeOf }: ByteTable, size: number): string {
  const words = drawWords(size);
  const codes = scratchView();
  const end = words.byteLength;
  for (let at = 0; at < end; at += 4) {
    const word = words.getInt32(at, true);
    const low = codeOf[word & 0xff] | codeOf[word >> 8 & 0xff] << 8;
    const high = codeOf[word >> 16 & 0xff] | codeOf[word >>> 24] << 8;
    codes.setInt32(at, high << 16 | low, true);
  }
  return scratchText(end);
}

function asciiSupply(symbols: string): Supply {
  const sample = 256 % symbols.length === 0 ? sampleAll : sampleFair;
  let table: ByteTable | undefined;
  return (wanted) => {
    table ??= byteTable(symbols);
    return sample(table, wanted);
  };
}

/** Makes a function that gives `length` random symbols of `numerals`. */
export function randomSymbols(
  { base, symbols, width }: Numerals,
  length: number,
): () => string {
  // Only an ASCII alphabet has its symbols as a string.
  if (typeof symbols === "string") return batched(length, asciiSupply(symbols));
  if (width === 1 && base <= 256) return batched(length, symbolSupply(symbols));
  return (): string => {
    let id = "";
    for (let i = 0; i < length; i++) id += symbols[randomBelow(base)];
    return id;
  };
}
