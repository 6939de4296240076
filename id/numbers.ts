// IDs that are a count of random bits, written as one number in a fixed width.

import { numberWriter, type Numerals, widthFor } from "@x/radix/kit";
import { drawBytes } from "./random.ts";

/**
 * Makes a function that gives `bits` random bits as `fixedWidth` writes them.
 * `prepare` may change the bytes first.
 */
export function randomNumbers(
  numerals: Numerals,
  bits: number,
  prepare?: (bytes: Uint8Array) => void,
): () => string {
  const write = numberWriter(numerals);
  const width = widthFor(bits, numerals.base);
  return (): string => {
    const bytes = drawBytes(bits / 8);
    prepare?.(bytes);
    return write(bytes, width);
  };
}
