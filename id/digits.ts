// Digits of an ASCII alphabet, to and from character codes.

const NOT_ASCII = 0x80;

/** The digit that `table` gives to `text[at]`: negative if it is none. */
export function digitAt(table: Int32Array, text: string, at: number): number {
  return table[Math.min(text.charCodeAt(at), NOT_ASCII)];
}

/** For each value of two digits, their two codes, the first on top. */
export function pairsOf(symbols: string): Uint16Array {
  const base = symbols.length;
  const pairs = new Uint16Array(base * base);
  for (let high = 0; high < base; high++) {
    for (let low = 0; low < base; low++) {
      pairs[high * base + low] = symbols.charCodeAt(high) << 8 |
        symbols.charCodeAt(low);
    }
  }
  return pairs;
}
