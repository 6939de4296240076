import { bigIntToDigits, digitsToBigInt, withinCap } from "./bigint.ts";
import type { Bytes } from "./input.ts";
import { type Rebase, shortRebase } from "./limbs.ts";

/** How many zeros `digits` start with. */
export function leadingZeros(digits: ArrayLike<number>): number {
  let count = 0;
  while (count < digits.length && !digits[count]) count++;
  return count;
}

/**
 * Makes the conversion of bytes to digits in `base`: a zero for each leading
 * zero byte, then the value of the rest.
 */
export function bytesToDigits(base: number): (bytes: Uint8Array) => number[] {
  let short: Rebase | undefined;
  return (bytes: Uint8Array): number[] => {
    const zeros = leadingZeros(bytes);
    const digits = (short ??= shortRebase(256, base))(bytes, zeros);
    if (digits) return digits;
    // Hex is the one way into a BigInt that takes linear time.
    const hex = new Uint8Array(2 * bytes.length);
    for (let i = 0; i < hex.length; i++) {
      const digit = bytes[i >> 1] >> (i & 1 ? 0 : 4) & 15;
      hex[i] = digit + (digit < 10 ? 48 : 87);
    }
    const value = withinCap(() => BigInt("0x" + new TextDecoder().decode(hex)));
    return new Array(zeros).fill(0).concat(bigIntToDigits(value, base));
  };
}

/** Makes the conversion that undoes {@linkcode bytesToDigits}. */
export function digitsToBytes(base: number): (digits: number[]) => Bytes {
  let short: Rebase | undefined;
  return (digits: number[]): Bytes => {
    const zeros = leadingZeros(digits);
    const values = (short ??= shortRebase(base, 256))(digits, zeros);
    if (values) {
      const bytes = new Uint8Array(values.length);
      for (let i = 0; i < values.length; i++) bytes[i] = values[i];
      return bytes;
    }
    const hex = digitsToBigInt(digits, base).toString(16);
    const bytes = new Uint8Array(zeros + (hex.length + 1 >> 1));
    for (let i = 0; i < hex.length; i++) {
      const code = hex.charCodeAt(hex.length - 1 - i);
      const digit = code - (code < 97 ? 48 : 87);
      bytes[bytes.length - 1 - (i >> 1)] |= digit << (i & 1 ? 4 : 0);
    }
    return bytes;
  };
}
