// The text of ULIDs and TypeIDs: 128 bits as 26 of Crockford's digits. The two
// spare bits are in front, where `enC32` has them behind.

import {
  Fault,
  type Mode,
  type Numerals,
  scratch,
  scratchText,
  wrongLength,
} from "@x/radix/kit";

/** The text of 16 bytes. */
export function write128(numerals: Numerals, bytes: Uint8Array): string {
  const symbols = numerals.symbols as string;
  const codes = scratch();
  for (let i = 0, at = 0, queue = 0, queued = 2; i < 26; i++) {
    if (queued < 5) {
      queue = queue << 8 | bytes[at++];
      queued += 8;
    }
    codes[i] = symbols.charCodeAt(queue >> (queued -= 5) & 31);
  }
  return scratchText(26);
}

/** The 16 bytes of `text`, which starts at `offset` in the input. */
export function read128(
  numerals: Numerals,
  text: string,
  mode: Mode,
  offset = 0,
): Uint8Array | Fault {
  const digits = numerals.read(text.slice(0, 64), mode, offset);
  if (digits instanceof Fault) return digits;
  if (text.length !== 26) return wrongLength(text.length, 26);
  if (digits[0] > 7) {
    return new Fault(
      "overflow",
      `the value at index ${offset} is over 128 bits`,
      offset,
    );
  }
  const bytes = new Uint8Array(16);
  for (let i = 0, at = 0, queue = 0, queued = -2; i < 26; i++) {
    queue = queue << 5 | digits[i];
    if ((queued += 5) >= 8) bytes[at++] = queue >> (queued -= 8);
  }
  return bytes;
}
