/**
 * Bitcoin's base58 in a few hundred bytes, for values of up to 2 KiB. The bytes
 * are one number, and each leading zero byte is a leading zero digit, `1`.
 *
 * `@x/base58` has the same functions with modes and any kind of input.
 *
 * @example
 * ```ts
 * import { deB58, enB58 } from "@x/base58/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB58(Uint8Array.of(0, 0, 15)), "11G");
 * assert.deepEqual(deB58("11G"), Uint8Array.of(0, 0, 15));
 * ```
 *
 * @module
 */

import type { Bytes, MapIndex } from "@x/radix/lite";
import { checkCall, digitReader, spell } from "@x/radix/lite";

export { DecodeError } from "@x/radix/lite";

const SYMBOLS = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
const BASE = 58;

// The time grows as the square of the length, so the length has a limit.
const MOST_BYTES = 2048;
const MOST_DIGITS = 2797; // 2048 * log(256) / log(58), rounded up

function checkLength({ length }: ArrayLike<unknown>, most: number): void {
  if (length <= most) return;
  throw new RangeError("The base58 value is over 2 KiB (use the full import)");
}

/** `digits` in the base `to`, with as many leading zeros. Highest come first. */
function rebase(digits: ArrayLike<number>, from: number, to: number): number[] {
  const limbBase = to ** 3; // three digits at a time, so each sum fits 31 bits
  const limbs: number[] = []; // lowest first
  for (let i = 0; i < digits.length; i++) {
    // limbs = limbs * from + digit, by long multiplication
    let carry = digits[i];
    for (let place = 0; place < limbs.length; place++) {
      const sum = limbs[place] * from + carry;
      carry = (sum / limbBase) | 0;
      limbs[place] = sum - carry * limbBase;
    }
    if (carry > 0) limbs.push(carry);
  }
  const result: number[] = [];
  for (const limb of limbs) {
    result.push(limb % to, ((limb / to) | 0) % to, (limb / (to * to)) | 0);
  }
  while (result.at(-1) === 0) result.pop();
  for (let i = 0; digits[i] === 0; i++) result.push(0);
  return result.reverse();
}

/**
 * Encodes bytes in base58.
 * @throws {RangeError} For more than 2 KiB.
 */
export function enB58(bytes: Uint8Array, options?: MapIndex): string {
  checkCall("Uint8Array", bytes, options);
  checkLength(bytes, MOST_BYTES);
  return spell(SYMBOLS, (put) => rebase(bytes, 256, BASE).forEach(put));
}

/**
 * Decodes base58.
 * @throws {DecodeError} `"character"`.
 * @throws {RangeError} For a text that holds more than 2 KiB.
 */
export function deB58(text: string, options?: MapIndex): Bytes {
  checkCall("string", text, options);
  checkLength(text, MOST_DIGITS);
  const digitAt = digitReader(text, SYMBOLS);
  const digits = text.split("").map((_, i) => digitAt(i));
  const bytes = rebase(digits, BASE, 256);
  checkLength(bytes, MOST_BYTES);
  return new Uint8Array(bytes);
}
