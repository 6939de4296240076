// Formats in which each symbol holds the same count of bits. The bits pass
// through a *queue*: an integer whose low `queued` bits fill no byte yet.

import { lookUp, PAD, SKIP, type Tables } from "../alphabet/tables.ts";
import { cutShort, Fault, strayBits } from "../core/faults.ts";
import { LOOSE, type Mode, STRICT } from "../core/options.ts";
import { byteScratch, lendBytes } from "../core/scratch.ts";
import type { MakeReader, Run } from "./reader.ts";

/** Up to this length, one loop is done before a reader has been set up. */
const SHORT_TEXT = 128;

function lowBits(queue: number, count: number): number {
  return queue & (1 << count) - 1;
}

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
    queued -= bits;
    const digit = lowBits(queue >> queued, bits);
    digits[i] = symbols ? symbols.charCodeAt(digit) : digit;
  }
  return digits;
}

/**
 * Whether `mode` takes `pads` signs after a group that lacks `due` symbols, in
 * a format whose encoder writes `padding`, if anything.
 */
export function paddingFits(
  mode: Mode,
  pads: number,
  due: number,
  padding?: string,
): boolean {
  if (mode === STRICT) return pads === (padding ? due : 0);
  return mode === LOOSE || !pads || pads === due;
}

/**
 * Reads symbols of `bits` bits, and padding to a multiple of `group` symbols.
 * `padding` is what the encoder pads with, if anything; `run` takes whole
 * groups; with `dangling`, loose mode accepts a last symbol that completes no
 * byte.
 */
export function bitReader(
  bits: number,
  group: number,
  padding?: string,
  run?: Run,
  dangling?: boolean,
): MakeReader {
  return (out, mode) => {
    let queue = 0;
    let queued = 0;
    let due = 0; // symbols that the group still lacks
    let pads = 0;
    let lastAt = 0;
    let padsAt = 0;
    const wrongPadding = (index: number): Fault =>
      new Fault("padding", "the padding is wrong", index);

    return {
      run,
      room(text): number {
        let count = text.length;
        while (count && text[count - 1] === padding) count--;
        // After padding no group may start, so the room is never 0.
        return (count * bits + queued + (pads ? 1 : 0)) / 8;
      },
      take(value, index): Fault | void {
        if (value === PAD) {
          if (!pads) padsAt = index;
          pads++;
          return;
        }
        if (pads) {
          // Only a fully padded text may be followed by another.
          if (mode !== LOOSE || pads !== due || queued >= bits) {
            return wrongPadding(padsAt);
          }
          queued = due = pads = 0;
        }
        lastAt = index;
        due = (due || group) - 1;
        queue = queue << bits | value;
        queued += bits;
        if (queued >= 8) {
          queued -= 8;
          out.bytes[out.length++] = queue >> queued;
        }
      },
      end(length): Fault | void {
        if (queued >= bits && !(mode === LOOSE && dangling)) {
          return cutShort(lastAt);
        }
        if (mode !== LOOSE && lowBits(queue, queued)) return strayBits(lastAt);
        if (!paddingFits(mode, pads, due, padding)) {
          return wrongPadding(pads ? padsAt : length);
        }
      },
    };
  };
}

/** What {@linkcode shortBits} needs to know of a format. */
export interface BitLayout {
  /** Bits in a symbol: 4, 5 or 6. */
  readonly bits: number;
  /** Symbols in a padded group: a power of two. */
  readonly group: number;
  /** What the encoder pads with, if anything. */
  readonly padding: string;
  /** What each character reads as, by mode. */
  readonly tables: Tables;
}

/**
 * A shortcut that lends the bytes of a short text. It takes what
 * {@linkcode bitReader} would, but for joined texts, dangling symbols and stray
 * bits.
 */
export function shortBits(
  { bits, group, padding, tables }: BitLayout,
  text: string,
  mode: Mode,
): Uint8Array | undefined {
  const end = text.length;
  if (end > SHORT_TEXT) return;
  const table = tables(mode);
  const bytes = byteScratch();
  const { charCodeAt } = String.prototype; // for the reason of `codeAt`
  let queue = 0;
  let queued = 0;
  let length = 0;
  let i = 0;
  // Four plain digits at a time are 16 to 24 bits: two bytes, or three.
  for (; i + 4 <= end; i += 4) {
    const a = charCodeAt.call(text, i);
    const b = charCodeAt.call(text, i + 1);
    const c = charCodeAt.call(text, i + 2);
    const d = charCodeAt.call(text, i + 3);
    if ((a | b | c | d) >= table.length) break;
    const four = ((table[a] << bits | table[b]) << bits | table[c]) << bits |
      table[d];
    if (four < 0) break;
    queue = queue << 4 * bits | four;
    queued += 4 * bits - 16;
    bytes[length++] = queue >> queued + 8;
    bytes[length++] = queue >> queued;
    if (queued >= 8) {
      queued -= 8;
      bytes[length++] = queue >> queued;
    }
  }
  let symbols = i;
  let pads = 0;
  for (; i < end; i++) {
    const value = lookUp(table, text, i);
    if (value >= 0 && !pads) {
      symbols++;
      queue = queue << bits | value;
      queued += bits;
      if (queued >= 8) {
        queued -= 8;
        bytes[length++] = queue >> queued;
      }
    } else if (value === PAD) pads++;
    else if (value !== SKIP) return;
  }
  const due = -symbols & group - 1;
  const isSound = queued < bits && !lowBits(queue, queued) &&
    paddingFits(mode, pads, due, padding);
  return isSound ? lendBytes(length) : undefined;
}
