/**
 * Fills `digits` with `bits` bits each of `bytes`, and zeros after the last
 * bit. With `symbols`, a digit is written as the code of its symbol.
 */
export function splitBits<T extends Uint8Array | number[]>(
  bytes: Uint8Array,
  bits: number,
  digits: T,
  symbols?: string,
): T {
  for (let i = 0, at = 0, queue = 0, queued = 0; i < digits.length; i++) {
    if (queued < bits) {
      queue = queue << 8 | (at < bytes.length ? bytes[at++] : 0);
      queued += 8;
    }
    const digit = queue >> (queued -= bits) & (1 << bits) - 1;
    digits[i] = symbols ? symbols.charCodeAt(digit) : digit;
  }
  return digits;
}

/**
 * The text of `bytes` in ASCII `symbols` of `bits` bits each, with no padding.
 */
export function writeBits(
  bytes: Uint8Array,
  symbols: string,
  bits: number,
): string {
  const codes = new Uint8Array(Math.ceil(bytes.length * 8 / bits));
  return new TextDecoder().decode(splitBits(bytes, bits, codes, symbols));
}
