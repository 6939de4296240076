// Bytes as one number in any alphabet, with a zero digit for each leading zero
// byte.

import { leadingZeros } from "./digits.ts";
import { Fault } from "./errors.ts";
import { bytesToLimbs, limbsToBytes } from "./limbs.ts";
import type { Numerals } from "./numerals.ts";
import { quadReader, quadWriter } from "./quads.ts";
import { limbRoom } from "./weights.ts";
import type { ReadNumber, WriteNumber } from "./whole.ts";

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
