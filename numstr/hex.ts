// Hex numbers: their `0x`, and their bytes.

import { BASE16, type Bytes } from "@x/radix";
import { caselessNumerals, checkText, LOOSE, orThrow } from "@x/radix/kit";
import { badCharacter, partsOf } from "./parts.ts";

const HEX = /* @__PURE__ */ caselessNumerals(BASE16);

/** `text` without the `0x` or `0X` that it has at its start, or after its sign. */
export function no0x(text: string): string {
  checkText(text, "hex");
  return text.replace(/^([+-]?)0x/i, "$1");
}

/**
 * `text` with one `0x` in front, after any sign.
 *
 * @throws {DecodeError} For a number with an exponent, which is decimal.
 */
export function with0x(text: string): string {
  const bare = no0x(text);
  const parts = partsOf(text);
  if (parts.exponent) {
    const sign = parts.digits.length + 1;
    throw badCharacter(parts, sign, "a hex number has no exponent");
  }
  return parts.sign + "0x" + bare.slice(parts.sign.length);
}

/**
 * The bytes of a hex number. White space and a leading `0x` are passed over,
 * and an odd count of digits gets a zero in front.
 *
 * @throws {DecodeError} For any other character, a sign too.
 *
 * @example
 * ```ts
 * import { bytesFromHex } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(bytesFromHex("0xA Bc"), Uint8Array.of(0x0a, 0xbc));
 * ```
 */
export function bytesFromHex(text: string): Bytes {
  checkText(text, "hex");
  const start = /^\s*0\s*x/i.exec(text)?.[0].length ?? 0;
  const digits = orThrow("hex", HEX.read(text.slice(start), LOOSE, start));
  if (digits.length % 2 === 1) digits.unshift(0);
  const bytes = new Uint8Array(digits.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = 16 * digits[2 * i] + digits[2 * i + 1];
  }
  return bytes;
}
