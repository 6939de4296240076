// Bytes as one number in any alphabet, with a zero digit for each leading zero
// byte.

import { leadingZeros } from "../arithmetic/digits.ts";
import { Fault } from "../core/errors.ts";
import { bytesToLimbs, limbsToBytes } from "../arithmetic/limbs.ts";
import type { Numerals } from "../alphabet/numerals.ts";
import { quadReader, quadWriter } from "./quads.ts";
import { limbRoom } from "../arithmetic/weights.ts";
import type { ReadNumber, WriteNumber } from "./format.ts";

/** The writer for `numerals`. */
export function numberWriter({ base, symbols, spell }: Numerals): WriteNumber {
  if (base <= 64 && typeof symbols === "string") return quadWriter(symbols);
  const toDigits = bytesToLimbs(base);
  return (bytes, width = 0) => {
    const digits = toDigits(bytes);
    return symbols[0].repeat(
      Math.max(leadingZeros(bytes), width - digits.length),
    ) + spell(digits);
  };
}

/** The reader for `numerals`. */
export function numberReader(
  { base, symbols, tables, read }: Numerals,
): ReadNumber {
  if (base <= 64 && typeof symbols === "string") {
    return quadReader(base, tables);
  }
  const toBytes = limbsToBytes(base);
  return (text, mode) => {
    const digits = read(text, mode);
    if (digits instanceof Fault) return digits;
    const zeros = leadingZeros(digits);
    const limbs = limbRoom(digits.length);
    digits.reverse().forEach((digit, i) => limbs[i] = digit);
    return toBytes(limbs, digits.length, zeros);
  };
}
