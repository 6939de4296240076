// Bytes as one number in any alphabet, with a zero digit for each leading zero
// byte. Small ASCII alphabets go by quads.ts; in the others a limb is one digit.

import type { Numerals } from "../alphabet/numerals.ts";
import { leadingZeros } from "../arithmetic/digits.ts";
import { bytesToLimbs, limbRoom, limbsToBytes } from "../arithmetic/limbs.ts";
import { Fault } from "../core/faults.ts";
import { keep, newBytes } from "../core/scratch.ts";
import type { ReadNumber, WriteNumber } from "./format.ts";
import { MOST_QUAD_BASE, quadReader, quadWriter } from "./quads.ts";

/** Whether four digits of `numerals` make a limb. */
export function hasQuads(
  numerals: Numerals,
): numerals is Numerals & { symbols: string } {
  return numerals.base <= MOST_QUAD_BASE &&
    typeof numerals.symbols === "string";
}

/** The writer for `numerals`. */
export function numberWriter(numerals: Numerals): WriteNumber {
  if (hasQuads(numerals)) return quadWriter(numerals.symbols);
  const toDigits = bytesToLimbs(numerals.base);
  return (bytes, width = 0) => {
    const digits = toDigits(bytes);
    const zeros = Math.max(leadingZeros(bytes), width - digits.length);
    return numerals.symbols[0].repeat(zeros) + numerals.spell(digits);
  };
}

/** The reader for `numerals`. */
export function numberReader(numerals: Numerals): ReadNumber {
  if (hasQuads(numerals)) return quadReader(numerals.base, numerals.tables);
  const toBytes = limbsToBytes(numerals.base);
  return (text, mode) => {
    const digits = numerals.read(text, mode);
    if (digits instanceof Fault) return digits;
    const zeros = leadingZeros(digits);
    const limbs = limbRoom(digits.length);
    limbs.set(digits.reverse());
    return keep(toBytes(limbs, digits.length, zeros, newBytes));
  };
}
