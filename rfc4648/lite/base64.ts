// Base64 and base64url. Three bytes are 24 bits, written as four symbols of 6,
// highest first. A last group of n bytes is filled with zeros, and has n + 1
// symbols. Padding, if there is any, brings those up to four.

import type { Bytes, MapIndex } from "@x/radix/lite";
import { checkCall, digitReader, refuse, spell } from "@x/radix/lite";
import { tryEngine } from "./engine.ts";

const BASE64 =
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const BASE64URL =
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const URL_OPTIONS = { alphabet: "base64url", omitPadding: true } as const;

function encode(symbols: string, bytes: Uint8Array): string {
  return spell(symbols, (put) => {
    for (let i = 0; i < bytes.length; i += 3) {
      // Past the end come `undefined`s, which shift as zeros.
      const group = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
      for (let k = 0; k < 4 && i + k <= bytes.length; k++) {
        put((group >> (18 - 6 * k)) & 0b111111);
      }
    }
  });
}

function decode(symbols: string, text: string): Bytes {
  const digitAt = digitReader(text, symbols);
  const bytes = new Uint8Array(text.length);
  let size = 0;
  let queue = 0;
  let spare = 0; // its low bits that fill no byte yet: 6, 4, 2, 0, 6, …
  let end = 0; // where the symbols end, and the padding starts
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "=") continue;
    queue = (queue << 6) | digitAt(i);
    if (i > end) refuse("padding", end);
    end++;
    spare = (spare + 6) % 8;
    if (spare < 6) bytes[size++] = queue >> spare;
  }
  if (spare > 4) refuse("length", end - 1);
  if (queue & ((1 << spare) - 1)) refuse("trailing-bits", end - 1);
  // One "=" is due for each two spare bits.
  if (text.length > end && text.length !== end + spare / 2) {
    refuse("padding", end);
  }
  return bytes.slice(0, size);
}

/** Encodes bytes in base64, with padding. */
export function enB64(bytes: Uint8Array, options?: MapIndex): string {
  checkCall("Uint8Array", bytes, options);
  return tryEngine(Uint8Array.prototype.toBase64, bytes) ??
    encode(BASE64, bytes) + ["", "==", "="][bytes.length % 3];
}

/**
 * Decodes base64, with or without padding.
 * @throws {DecodeError} `"character"`, `"length"`, `"trailing-bits"` or `"padding"`.
 */
export function deB64(text: string, options?: MapIndex): Bytes {
  checkCall("string", text, options);
  // The engine passes over white space and stray bits, so its bytes are checked.
  const bytes = tryEngine(Uint8Array.fromBase64, Uint8Array, text);
  return bytes && enB64(bytes) === text ? bytes : decode(BASE64, text);
}

/** Encodes bytes in base64url, with no padding. */
export function enU64(bytes: Uint8Array, options?: MapIndex): string {
  checkCall("Uint8Array", bytes, options);
  return tryEngine(Uint8Array.prototype.toBase64, bytes, URL_OPTIONS) ??
    encode(BASE64URL, bytes);
}

/**
 * Decodes base64url, with or without padding.
 * @throws {DecodeError} `"character"`, `"length"`, `"trailing-bits"` or `"padding"`.
 */
export function deU64(text: string, options?: MapIndex): Bytes {
  checkCall("string", text, options);
  const bytes = tryEngine(Uint8Array.fromBase64, Uint8Array, text, URL_OPTIONS);
  return bytes && enU64(bytes) === text ? bytes : decode(BASE64URL, text);
}
