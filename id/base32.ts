// The text of ULIDs and TypeIDs: 128 bits as 26 digits of base 32. The two
// spare bits are in front, where `enC32` has them behind.

import { Fault, foreign, lookUp, wrongLength } from "@x/radix/kit";
import { UUID_BYTES } from "./uuid.ts";

const LENGTH = 26;
const DIGIT_BITS = 5;
const DIGIT_MASK = 0b11111;
const SPARE_BITS = LENGTH * DIGIT_BITS - 8 * UUID_BYTES;
const HIGHEST_FIRST_DIGIT = DIGIT_MASK >> SPARE_BITS;

// A text that is far too long is not searched to its end for a foreign character.
const MOST_SEARCHED = 64;

// The text is made, and the bytes are used, at once, so every call shares these.
const codes: number[] = [];
let spare: Uint8Array | undefined;

/** The text of 16 bytes, in the 32 ASCII `symbols`. */
export function write128(symbols: string, bytes: Uint8Array): string {
  let queue = 0;
  let queued = SPARE_BITS;
  for (let digit = 0, at = 0; digit < LENGTH; digit++) {
    if (queued < DIGIT_BITS) {
      queue = queue << 8 | bytes[at++];
      queued += 8;
    }
    queued -= DIGIT_BITS;
    codes[digit] = symbols.charCodeAt(queue >> queued & DIGIT_MASK);
  }
  return String.fromCharCode.apply(null, codes);
}

/** The first fault in a text whose digits, from `start` on, are not sound. */
function faultIn(table: Int32Array, text: string, start: number): Fault {
  const end = Math.min(text.length, start + MOST_SEARCHED);
  for (let at = start; at < end; at++) {
    if (lookUp(table, text, at) < 0) return foreign(text, at);
  }
  const length = text.length - start;
  if (length !== LENGTH) return wrongLength(length, LENGTH);
  return new Fault(
    "overflow",
    `a first digit over ${HIGHEST_FIRST_DIGIT} takes the value past 128 bits`,
    start,
  );
}

/**
 * The 16 bytes of the digits that fill `text` from `start` on, good until the
 * next call.
 */
export function read128(
  table: Int32Array,
  text: string,
  start = 0,
): Uint8Array | Fault {
  if (
    text.length - start !== LENGTH ||
    lookUp(table, text, start) > HIGHEST_FIRST_DIGIT
  ) return faultIn(table, text, start);
  spare ??= new Uint8Array(UUID_BYTES);
  const bytes = spare;
  let queue = 0;
  let queued = -SPARE_BITS;
  for (let at = start, count = 0; at < text.length; at++) {
    const digit = lookUp(table, text, at);
    if (digit < 0) return foreign(text, at);
    queue = queue << DIGIT_BITS | digit;
    queued += DIGIT_BITS;
    if (queued >= 8) {
      queued -= 8;
      bytes[count++] = queue >> queued;
    }
  }
  return bytes;
}
