// Hex: each byte is two digits, the high four bits first.

import type { Bytes, MapIndex } from "@x/radix/lite";
import { checkCall, digitReader, refuse, spell } from "@x/radix/lite";
import { tryEngine } from "./engine.ts";

const SYMBOLS = "0123456789abcdef";

function encode(bytes: Uint8Array): string {
  return spell(SYMBOLS, (put) => {
    for (let i = 0; i < bytes.length; i++) {
      put(bytes[i] >> 4);
      put(bytes[i] & 0b1111);
    }
  });
}

function decode(text: string): Bytes {
  const digitAt = digitReader(text, SYMBOLS, "0123456789ABCDEF");
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < text.length; i += 2) {
    const high = digitAt(i);
    if (i + 1 === text.length) refuse("length", i);
    bytes[i / 2] = (high << 4) | digitAt(i + 1);
  }
  return bytes;
}

/** Encodes bytes in hex, in lower case. */
export function enHex(bytes: Uint8Array, options?: MapIndex): string {
  checkCall("Uint8Array", bytes, options);
  return tryEngine(Uint8Array.prototype.toHex, bytes) ?? encode(bytes);
}

/**
 * Decodes hex in either case.
 * @throws {DecodeError} `"character"` or `"length"`.
 */
export function deHex(text: string, options?: MapIndex): Bytes {
  checkCall("string", text, options);
  return tryEngine(Uint8Array.fromHex, Uint8Array, text) ?? decode(text);
}

/** Encodes bytes in base16, which is hex in upper case. */
export function enB16(bytes: Uint8Array, options?: MapIndex): string {
  return enHex(bytes, options).toUpperCase();
}

/**
 * Decodes base16 in either case.
 * @throws {DecodeError} `"character"` or `"length"`.
 */
export function deB16(text: string, options?: MapIndex): Bytes {
  return deHex(text, options);
}
