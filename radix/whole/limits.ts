// The limit of formats that treat their input as one number. It is judged from
// the length alone, before any work.

import type { Numerals } from "../alphabet/numerals.ts";
import { SPACE } from "../alphabet/tables.ts";
import { Fault } from "../core/faults.ts";
import { LOOSE, type Mode, overLimit } from "../core/options.ts";

/** Beside the value, a text may hold a checksum and a rounding, in bytes. */
const EXTRA_BYTES = 5;

// Pasted text gets room for its white space, but no endless room.
const LOOSE_FACTOR = 4;
const LOOSE_EXTRA_BYTES = 4096;

/** Refuses to encode `length` bytes if that is over the limit. */
export function checkSize(
  name: string,
  length: number,
  maxBytes: number,
): void {
  if (length > maxBytes) {
    throw new RangeError(`Cannot encode ${name}: ${overLimit(maxBytes)}`);
  }
}

/** The most characters that a byte takes, over a whole text. */
export function unitsPerByte(
  { base, width }: Pick<Numerals, "base" | "width">,
): number {
  // Above base 256 the longest text is all leading zeros, one for each byte.
  return Math.max(1, 8 / Math.log2(base)) * width;
}

/** The longest text that is read at all for a value of `maxBytes`. */
export function longestText(
  perByte: number,
  maxBytes: number,
  mode?: Mode,
): number {
  const bytes = mode === LOOSE
    ? LOOSE_FACTOR * maxBytes + LOOSE_EXTRA_BYTES
    : maxBytes + EXTRA_BYTES;
  return perByte * bytes;
}

/** Whether `text` is too long to be read for a value of `maxBytes`. */
export function isOverLimit(
  text: string,
  perByte: number,
  maxBytes: number,
  mode: Mode,
): boolean {
  const most = longestText(perByte, maxBytes);
  if (text.length <= most) return false;
  if (text.length > longestText(perByte, maxBytes, mode)) return true;
  // White space does not count, as far as the mode has room for it.
  let count = 0;
  for (let i = 0; i < text.length; i++) if (!SPACE.test(text[i])) count++;
  return count > most;
}

/** The fault for a text that holds more than `maxBytes`. */
export function textOverLimit(maxBytes: number): Fault {
  return new Fault("limit", overLimit(maxBytes));
}
