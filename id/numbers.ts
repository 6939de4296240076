// IDs that are a count of random bits, written as one number in a fixed width.

import {
  numberWriter,
  type Numerals,
  pairCodes,
  scratchText,
  scratchView,
  widthFor,
} from "@x/radix/kit";
import { batched } from "./batch.ts";
import { MOST_BYTES, toLimbsOf } from "./limbs.ts";
import { drawBytes } from "./random.ts";

// A limb is two pairs of digits, and its codes are written as one 32-bit word.
const LIMB_DIGITS = 4;

/** The text of the numbers in `bytes`, with nothing between them. */
type WriteBatch = (bytes: Uint8Array) => string;

/** The text of the numbers in `limbs`, each in `width` digits. */
function spell(limbs: Int32Array, pairs: Uint16Array, width: number): string {
  const codes = scratchView();
  const pairBase = pairs.length;
  const inverse = 1 / pairBase;
  const limbsEach = Math.ceil(width / LIMB_DIGITS);
  const total = limbs.length;
  let at = 0;
  for (let start = 0; start < total; start += limbsEach) {
    // The highest limb may have digits to spare: zeros, which are shifted out.
    let spare = LIMB_DIGITS * limbsEach - width;
    for (let i = start; i < start + limbsEach; i++) {
      const limb = limbs[i];
      // The half keeps a rounded product from falling below a whole quotient.
      const high = (limb + 0.5) * inverse | 0;
      const word = pairs[high] << 16 | pairs[limb - high * pairBase];
      codes.setInt32(at, word << 8 * spare);
      at += LIMB_DIGITS - spare;
      spare = 0;
    }
  }
  return scratchText(at);
}

function batchWriter(symbols: string, bits: number, width: number): WriteBatch {
  const pairs = pairCodes(symbols)();
  const limbsEach = Math.ceil(width / LIMB_DIGITS);
  const toLimbs = toLimbsOf(bits, limbsEach, pairs.length * pairs.length);
  return (bytes) => spell(toLimbs(bytes), pairs, width);
}

/**
 * Makes a function that gives `bits` random bits as `fixedWidth` writes them.
 * `prepare` may first change the bytes, of one ID or of several.
 */
export function randomNumbers(
  numerals: Numerals,
  bits: number,
  prepare?: (bytes: Uint8Array) => void,
): () => string {
  const { base, symbols } = numerals;
  const size = bits / 8;
  const width = widthFor(bits, base);
  const draw = (count: number): Uint8Array => {
    const bytes = drawBytes(count * size);
    prepare?.(bytes);
    return bytes;
  };
  if (typeof symbols !== "string" || size > MOST_BYTES) {
    const writeOne = numberWriter(numerals);
    return () => writeOne(draw(1), width);
  }
  let writeBatch: WriteBatch | undefined;
  return batched(width, (wanted) => {
    writeBatch ??= batchWriter(symbols, bits, width);
    return writeBatch(draw(wanted / width));
  });
}
