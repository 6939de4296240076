// IDs whose every symbol is as likely as any other.

import { type Numerals, scratch, scratchText } from "@x/radix/kit";
import { batched, type Supply } from "./batch.ts";
import { drawUpTo, randomBelow } from "./random.ts";

/** Random symbols of an ASCII alphabet, at most one for each random byte. */
function asciiSupply(symbols: string): Supply {
  const base = symbols.length;
  // The bytes of the last, incomplete run of `base` would favour low digits.
  const fairBytes = 256 - 256 % base;
  let table: Uint8Array | undefined;
  return (wanted) => {
    table ??= new Uint8Array(256).map((_, byte) =>
      symbols.charCodeAt(byte % base)
    );
    const codeOf = table;
    const bytes = drawUpTo(wanted);
    const codes = scratch();
    let count = 0;
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i];
      codes[count] = codeOf[byte];
      count += byte - fairBytes >>> 31;
    }
    return scratchText(count);
  };
}

/** Makes a function that gives `length` random symbols of `numerals`. */
export function randomSymbols(
  { base, symbols }: Numerals,
  length: number,
): () => string {
  if (typeof symbols === "string") return batched(length, asciiSupply(symbols));
  return (): string => {
    let id = "";
    for (let i = 0; i < length; i++) id += symbols[randomBelow(base)];
    return id;
  };
}
