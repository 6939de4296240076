// Bytes as one number in up to 64 ASCII symbols, with a zero digit for each
// leading zero byte. Four digits, a *quad*, make one limb: 64^4 is 2^24. So
// base 58 is worked in base 58^4, and each limb is then spelled by itself.

import {
  lookUp,
  pairCodes,
  passesOver,
  type Tables,
} from "../alphabet/tables.ts";
import { leadingZeros } from "../arithmetic/digits.ts";
import { bytesToLimbs, limbRoom, limbsToBytes } from "../arithmetic/limbs.ts";
import { type Fault, foreign } from "../core/faults.ts";
import { type Encoder, keeping } from "../core/format.ts";
import { asciiText } from "../core/host.ts";
import type { Mode } from "../core/options.ts";
import { firstCodes, lendBytes, newBytes, scratch } from "../core/scratch.ts";
import { codeAt } from "../core/utf8.ts";
import { writeWindows } from "../core/windows.ts";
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

/** Lends the codes of `limbs`, after `zeros` zero digits, or enough for `width`. */
function spellLimbs(
  limbs: number[],
  symbols: string,
  pairs: Uint16Array,
  zeros: number,
  width: number,
): Uint8Array {
  const base = symbols.length;
  const square = pairs.length;
  // The highest limb is written without its own zeros.
  const top = limbs.length ? limbs[0] : 0;
  let digits = QUAD * Math.max(0, limbs.length - 1);
  for (let weight = 1; weight <= top; weight *= base) digits++;
  const size = Math.max(width, zeros + digits);
  const codes = size > scratch().length
    ? new Uint8Array(size)
    : firstCodes(size);
  let at = size;
  for (let i = limbs.length - 1; i >= 0; i--) {
    const upper = limbs[i] / square | 0;
    const quad = pairs[upper] << 16 | pairs[limbs[i] - upper * square];
    codes[--at] = quad;
    if (at) codes[--at] = quad >> 8;
    if (at) codes[--at] = quad >> 16;
    if (at) codes[--at] = quad >> 24;
  }
  while (at) codes[--at] = pairs[0];
  return codes;
}

/** Makes a function that lends the codes of a number, at least `width`. */
function quadCodes(
  symbols: string,
): (bytes: Uint8Array, width?: number) => Uint8Array {
  const toLimbs = bytesToLimbs(symbols.length ** QUAD);
  const pairs = pairCodes(symbols);
  return (bytes, width = 0) =>
    spellLimbs(toLimbs(bytes), symbols, pairs(), leadingZeros(bytes), width);
}

/** The writer for `symbols`. */
export function quadWriter(symbols: string): WriteNumber {
  const lendCodes = quadCodes(symbols);
  return (bytes, width) => asciiText(lendCodes(bytes, width));
}

/** The encoder for `symbols`. */
export function quadEncoder(name: string, symbols: string): Encoder {
  const lendCodes = quadCodes(symbols);
  const write: Encoder["write"] = (bytes) => asciiText(lendCodes(bytes));
  return { name, write, lendCodes, symbols };
}

/** `text` without what `mode` passes over, if all the rest is digits. */
function onlyDigits(
  text: string,
  table: Int32Array,
  mode: Mode,
): string | Fault {
  let fault: Fault | undefined;
  // Joined from slices, a text of many gaps would take 30 times its memory.
  const digits = writeWindows(text, (_, from, to, codes) => {
    let count = 0;
    for (let at = from; at < to && !fault; at++) {
      if (lookUp(table, text, at) >= 0) codes[count++] = codeAt(text, at);
      else if (!passesOver(mode, text[at])) fault = foreign(text, at);
    }
    return count;
  });
  return fault ?? digits;
}

/** Fills `limbs`, low limb first, and returns whether `text` is all digits. */
function readLimbs(
  text: string,
  table: Int32Array,
  base: number,
  limbs: Float64Array,
): boolean {
  const { charCodeAt } = String.prototype; // for the reason of `codeAt`
  // Limbs end where the text does, so the highest may have fewer digits.
  for (let i = 0, end = text.length; end > 0; end -= QUAD) {
    const a = end > 3 ? table[charCodeAt.call(text, end - 4)] : 0;
    const b = end > 2 ? table[charCodeAt.call(text, end - 3)] : 0;
    const c = end > 1 ? table[charCodeAt.call(text, end - 2)] : 0;
    const d = table[charCodeAt.call(text, end - 1)];
    // Past the table comes `undefined`, which is no digit either.
    if (!(a >= 0 && b >= 0 && c >= 0 && d >= 0)) return false;
    limbs[i++] = ((a * base + b) * base + c) * base + d;
  }
  return true;
}

/** Makes a function that gives the bytes of a number: lent, to a quiet call. */
function quadBytes(base: number, tables: Tables): ReadNumber<Uint8Array> {
  const toBytes = limbsToBytes(base ** QUAD);
  const lend: ReadNumber<Uint8Array> = (text, mode, options, quiet) => {
    const table = tables(mode);
    const { length } = text;
    const count = Math.ceil(length / QUAD);
    const limbs = limbRoom(count);
    if (!readLimbs(text, table, base, limbs)) {
      const digits = onlyDigits(text, table, mode);
      if (typeof digits !== "string") return digits;
      return lend(digits, mode, options, quiet);
    }
    let zeros = 0;
    while (zeros < length && !lookUp(table, text, zeros)) zeros++;
    return toBytes(limbs, count, zeros, quiet ? lendBytes : newBytes);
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
