// The fast path of `baseX`, for up to 64 ASCII symbols: four digits make a
// limb.

import { leadingZeros } from "../arithmetic/digits.ts";
import { foreign } from "../core/errors.ts";
import { bytesToLimbs, limbsToBytes } from "../arithmetic/limbs.ts";
import { LOOSE } from "../core/options.ts";
import { type Fill, scratchView, writeWindows } from "../core/scratch.ts";
import { SPACE, type Tables } from "../alphabet/tables.ts";
import { limbRoom } from "../arithmetic/weights.ts";
import type { ReadNumber, WriteNumber } from "./format.ts";

/** The writer for `symbols`. */
export function quadWriter(symbols: string): WriteNumber {
  const base = symbols.length;
  const square = base * base;
  const toLimbs = bytesToLimbs(square * square);
  let table: Uint16Array | undefined; // the codes of two digits
  const fill: Fill<number[]> = (limbs, from, to) => {
    const pairs = table ??= new Uint16Array(square).map((_, i) =>
      symbols.charCodeAt(i / base) << 8 | symbols.charCodeAt(i % base)
    );
    const out = scratchView();
    for (let i = from; i < to; i++) {
      const high = limbs[i] / square | 0;
      out.setInt32(
        4 * (i - from),
        pairs[high] << 16 | pairs[limbs[i] - high * square],
      );
    }
    return 4 * (to - from);
  };
  return (bytes, width = 0) => {
    const text = writeWindows(toLimbs(bytes), fill);
    let start = 0; // past the zeros of the first limb
    while (text[start] === symbols[0]) start++;
    return text.slice(start).padStart(
      Math.max(width, text.length - start + leadingZeros(bytes)),
      symbols[0],
    );
  };
}

/** The reader for `base` symbols, which `tables` know. */
export function quadReader(base: number, tables: Tables): ReadNumber {
  const toBytes = limbsToBytes(base ** 4);
  const read: ReadNumber = (text, mode) => {
    const table = tables(mode);
    const count = text.length + 3 >> 2;
    const limbs = limbRoom(count);
    let zeros = 0;
    // Limbs end where the text does, so the highest may have fewer digits.
    for (let i = 0, end = text.length; end > 0; end -= 4) {
      const a = end > 3 ? table[text.charCodeAt(end - 4)] : 0;
      const b = end > 2 ? table[text.charCodeAt(end - 3)] : 0;
      const c = end > 1 ? table[text.charCodeAt(end - 2)] : 0;
      const d = table[text.charCodeAt(end - 1)];
      if (!(a >= 0 && b >= 0 && c >= 0 && d >= 0)) {
        // Unless it is refused, the digits are read without what is no digit.
        let digits = "";
        for (let at = 0; at < text.length; at++) {
          if (table[text.charCodeAt(at)] >= 0) digits += text[at];
          else if (mode !== LOOSE || !SPACE.test(text[at])) {
            return foreign(text, at);
          }
        }
        return read(digits, mode);
      }
      limbs[i++] = ((a * base + b) * base + c) * base + d;
    }
    while (zeros < text.length && !table[text.charCodeAt(zeros)]) zeros++;
    return toBytes(limbs, count, zeros);
  };
  return read;
}
