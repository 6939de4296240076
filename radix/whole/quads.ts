// Bytes as one number in up to 64 ASCII symbols, with a zero digit for each
// leading zero byte. Four digits, a *quad*, make one limb: 64^4 is 2^24. So
// base 58 is worked in base 58^4, and each limb is then spelled by itself.

import { lookUp, passesOver, type Tables } from "../alphabet/tables.ts";
import { leadingZeros } from "../arithmetic/digits.ts";
import { bytesToLimbs, limbRoom, limbsToBytes } from "../arithmetic/limbs.ts";
import { type Fault, foreign } from "../core/faults.ts";
import { type Encoder, keeping } from "../core/format.ts";
import { asciiText } from "../core/host.ts";
import type { Mode } from "../core/options.ts";
import { firstCodes, scratch } from "../core/scratch.ts";
import {
  type ReadNumber,
  type WholeDecoder,
  wholeDecoder,
  type WriteNumber,
} from "./format.ts";
import { unitsPerByte } from "./limits.ts";

/** The largest base whose quads are limbs. */
export const MOST_QUAD_BASE = 64;

const QUAD = 4;

/** Makes a function that lends the codes of a number, at least `width`. */
function quadCodes(
  symbols: string,
): (bytes: Uint8Array, width?: number) => Uint8Array {
  const base = symbols.length;
  const square = base * base;
  const toLimbs = bytesToLimbs(square * square);
  let table: Uint16Array | undefined; // the codes of two digits
  return (bytes, width = 0) => {
    table ??= new Uint16Array(square).map((_, i) =>
      symbols.charCodeAt(i / base) << 8 | symbols.charCodeAt(i % base)
    );
    const pairs = table;
    const limbs = toLimbs(bytes);
    // The highest limb is written without its zeros.
    const top = limbs.length ? limbs[0] : 0;
    let digits = QUAD * Math.max(0, limbs.length - 1);
    for (let rest = top; rest; rest = rest / base | 0) digits++;
    const size = Math.max(width, leadingZeros(bytes) + digits);
    const codes = size > scratch().length
      ? new Uint8Array(size)
      : firstCodes(size);
    let at = size;
    for (let i = limbs.length - 1; i > 0; i--) {
      const upper = limbs[i] / square | 0;
      const high = pairs[upper];
      const low = pairs[limbs[i] - upper * square];
      codes[--at] = low;
      codes[--at] = low >> 8;
      codes[--at] = high;
      codes[--at] = high >> 8;
    }
    // After the digits of the highest limb, this writes the leading zeros.
    for (let rest = top; at > 0; rest = rest / base | 0) {
      codes[--at] = symbols.charCodeAt(rest % base);
    }
    return codes;
  };
}

/** The writer for `symbols`. */
export function quadWriter(symbols: string): WriteNumber {
  const lendCodes = quadCodes(symbols);
  return (bytes, width) => asciiText(lendCodes(bytes, width));
}

/** The encoder for `symbols`. */
export function quadEncoder(name: string, symbols: string): Encoder {
  const lendCodes = quadCodes(symbols);
  return { name, write: (bytes) => asciiText(lendCodes(bytes)), lendCodes };
}

/** `text` without what `mode` passes over, if all the rest is digits. */
function onlyDigits(
  text: string,
  table: Int32Array,
  mode: Mode,
): string | Fault {
  const runs: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (lookUp(table, text, at) >= 0) continue;
    if (!passesOver(mode, text[at])) return foreign(text, at);
    runs.push(text.slice(start, at));
    start = at + 1;
  }
  runs.push(text.slice(start));
  return runs.join("");
}

/** Makes a function that lends the bytes of a number. */
function quadBytes(base: number, tables: Tables): ReadNumber<Uint8Array> {
  const toBytes = limbsToBytes(base ** QUAD);
  const lend: ReadNumber<Uint8Array> = (text, mode) => {
    const table = tables(mode);
    const count = Math.ceil(text.length / QUAD);
    const limbs = limbRoom(count);
    // Limbs end where the text does, so the highest may have fewer digits.
    for (let i = 0, end = text.length; end > 0; end -= QUAD) {
      const a = end > 3 ? lookUp(table, text, end - 4) : 0;
      const b = end > 2 ? lookUp(table, text, end - 3) : 0;
      const c = end > 1 ? lookUp(table, text, end - 2) : 0;
      const d = lookUp(table, text, end - 1);
      if ((a | b | c | d) < 0) {
        const digits = onlyDigits(text, table, mode);
        return typeof digits === "string" ? lend(digits, mode) : digits;
      }
      limbs[i++] = ((a * base + b) * base + c) * base + d;
    }
    let zeros = 0;
    while (zeros < text.length && !lookUp(table, text, zeros)) zeros++;
    return toBytes(limbs, count, zeros);
  };
  return lend;
}

/** The reader for `base` symbols, which `tables` know. */
export function quadReader(base: number, tables: Tables): ReadNumber {
  return keeping(quadBytes(base, tables));
}

/** The decoder for `base` symbols, which `tables` know. */
export function quadDecoder(
  name: string,
  base: number,
  tables: Tables,
): WholeDecoder {
  const perByte = unitsPerByte({ base, width: 1 });
  return wholeDecoder(name, perByte, quadBytes(base, tables), tables);
}
