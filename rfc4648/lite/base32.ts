// Base32 and base32hex. Each symbol is the next 5 bits, highest first, and
// zeros fill the last one. Padding, if there is any, fills the last group of 8.

import type { Bytes, MapIndex } from "@x/radix/lite";
import { checkCall, digitReader, refuse, spell } from "@x/radix/lite";

const BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
const BASE32HEX = "0123456789ABCDEFGHIJKLMNOPQRSTUV";
const BITS = 5;
const GROUP = 8;

function encode(symbols: string, bytes: Uint8Array, options: unknown): string {
  checkCall("Uint8Array", bytes, options);
  return spell(symbols, (put) => {
    for (let bit = 0; bit < bytes.length * 8; bit += BITS) {
      // A symbol's bits lie within two bytes. One past the end counts as zero.
      const i = (bit / 8) | 0;
      const pair = (bytes[i] << 8) | bytes[i + 1];
      put((pair >> (16 - BITS - (bit % 8))) & 0b11111);
    }
  });
}

function decode(symbols: string, text: string, options: unknown): Bytes {
  checkCall("string", text, options);
  const digitAt = digitReader(text, symbols, symbols.toLowerCase());
  const bytes = new Uint8Array(text.length);
  let size = 0;
  let queue = 0;
  let spare = 0; // its low bits that fill no byte yet
  let end = 0; // where the symbols end, and the padding starts
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "=") continue;
    queue = (queue << BITS) | digitAt(i);
    if (i > end) refuse("padding", end);
    end++;
    spare = (spare + BITS) % 8;
    if (spare < BITS) bytes[size++] = queue >> spare;
  }
  if (spare >= BITS) refuse("length", end - 1);
  if (queue & ((1 << spare) - 1)) refuse("trailing-bits", end - 1);
  const paddedEnd = Math.ceil(end / GROUP) * GROUP;
  if (text.length > end && text.length !== paddedEnd) refuse("padding", end);
  return bytes.slice(0, size);
}

/** Encodes bytes in base32, with no padding. */
export function enB32(bytes: Uint8Array, options?: MapIndex): string {
  return encode(BASE32, bytes, options);
}

/**
 * Decodes base32 in either case, with or without padding.
 * @throws {DecodeError} `"character"`, `"length"`, `"trailing-bits"` or `"padding"`.
 */
export function deB32(text: string, options?: MapIndex): Bytes {
  return decode(BASE32, text, options);
}

/** Encodes bytes in base32hex, with no padding. */
export function enH32(bytes: Uint8Array, options?: MapIndex): string {
  return encode(BASE32HEX, bytes, options);
}

/**
 * Decodes base32hex in either case, with or without padding.
 * @throws {DecodeError} `"character"`, `"length"`, `"trailing-bits"` or `"padding"`.
 */
export function deH32(text: string, options?: MapIndex): Bytes {
  return decode(BASE32HEX, text, options);
}
