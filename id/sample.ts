// Random bytes as symbols, one for each byte that is fair.
//
// The 256 bytes are some whole runs through the alphabet, and an incomplete run
// that would favour the first symbols. The bytes of the whole runs are "fair".

import { scratch, scratchText } from "@x/radix/kit";
import type { Supply } from "./batch.ts";
import { drawBytes } from "./random.ts";

/** How bytes stand for the symbols of an alphabet. */
export interface ByteTable {
  /** For each byte, the code of its symbol. */
  readonly codeOf: readonly number[];
  /** The first byte that is not fair. */
  readonly limit: number;
}

/** Makes the symbols of those of `size` random bytes that are fair. */
export type Sample = (table: ByteTable, size: number) => string;

function byteTable(symbols: ArrayLike<string>): ByteTable {
  const base = symbols.length;
  const codeOf: number[] = [];
  for (let byte = 0; byte < 256; byte++) {
    codeOf.push(symbols[byte % base].charCodeAt(0));
  }
  return { codeOf, limit: 256 - 256 % base };
}

/**
 * 1 if `byte` is below `limit`, else 0. A branch that chance decides is slow,
 * so every byte's code is written, and this says whether to move past it.
 */
export function oneIfFair(byte: number, limit: number): number {
  return byte - limit >>> 31;
}

/** The {@linkcode Sample} for any ASCII alphabet. */
export function sampleAscii(
  { codeOf, limit }: ByteTable,
  size: number,
): string {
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

/** A supply of up to 256 `symbols` of one UTF-16 unit each. */
export function symbolSupply(
  symbols: ArrayLike<string>,
  sample: Sample,
): Supply {
  let table: ByteTable | undefined;
  return (wanted) => {
    table ??= byteTable(symbols);
    return sample(table, wanted);
  };
}
