// Random bytes as symbols, one for each byte that is fair, in a string made by
// the language alone. `symbols.ts` has faster loops for ASCII, which need the
// host's text routines.
//
// The 256 bytes are some whole runs through the alphabet, and an incomplete run
// that would favour the first symbols. The bytes of the whole runs are "fair".

import type { Supply } from "./batch.ts";
import { drawWords } from "./random.ts";

/** How bytes stand for the symbols of an alphabet. */
export interface ByteTable {
  /** For each byte, the code of its symbol. */
  readonly codeOf: readonly number[];
  /** The first byte that is not fair. */
  readonly limit: number;
}

/** The table for up to 256 `symbols` of one UTF-16 unit each. */
export function byteTable(symbols: ArrayLike<string>): ByteTable {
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

// `String.fromCharCode` reads a plain array three times as fast as a typed one.
const shared: number[] = [];

function sample({ codeOf, limit }: ByteTable, words: DataView): string {
  const end = words.byteLength;
  const codes = shared;
  // Stores are faster where none has to lengthen the array.
  codes.length = end;
  let count = 0;
  for (let at = 0; at < end; at += 4) {
    const word = words.getInt32(at, true);
    codes[count] = codeOf[word & 0xff];
    count += oneIfFair(word & 0xff, limit);
    codes[count] = codeOf[word >> 8 & 0xff];
    count += oneIfFair(word >> 8 & 0xff, limit);
    codes[count] = codeOf[word >> 16 & 0xff];
    count += oneIfFair(word >> 16 & 0xff, limit);
    codes[count] = codeOf[word >>> 24];
    count += oneIfFair(word >>> 24, limit);
  }
  codes.length = count;
  return String.fromCharCode.apply(null, codes);
}

/** A supply of up to 256 `symbols` of one UTF-16 unit each. */
export function symbolSupply(symbols: ArrayLike<string>): Supply {
  let table: ByteTable | undefined;
  return (wanted) => {
    table ??= byteTable(symbols);
    return sample(table, drawWords(wanted));
  };
}
