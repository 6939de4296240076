// `convert` and `convertDigits`: an integer from one base in another.

import {
  type Alphabet,
  cachedNumerals,
  hasCharacter,
} from "./alphabet/prepare.ts";
import {
  checkValue,
  fromDigits,
  type Integer,
  toDigits,
} from "./arithmetic/digits.ts";
import { checkInteger, checkRange } from "./core/checks.ts";
import { orThrow } from "./core/faults.ts";
import { type EncodeOptions, maxBytesOf, overLimit } from "./core/options.ts";
import { readPositional } from "./integer/positional.ts";

/**
 * Rewrites an integer from one alphabet in another. A `number` or `bigint` is
 * taken at face value. A leading `-` is kept when neither alphabet has it.
 *
 * @throws {DecodeError} If the text is no number in `from`.
 * @throws {RangeError} For a bad alphabet, an unsafe number, or a value over
 * `maxBytes`.
 *
 * @example
 * ```ts
 * import { BASE62, convert } from "@x/radix";
 * import assert from "node:assert/strict";
 *
 * assert.equal(convert("-FF", 16, 2), "-11111111");
 * assert.equal(convert(2n ** 64n, 10, BASE62), "LygHa16AHYG");
 * ```
 */
export function convert(
  value: string | number | bigint,
  from: Alphabet,
  to: Alphabet,
  options?: Pick<EncodeOptions, "maxBytes">,
): string {
  const source = cachedNumerals(from);
  const target = cachedNumerals(to);
  const name = `base${source.base}`;
  const task = `encode base${target.base}`;
  const maxBytes = maxBytesOf(options, name);
  let negative: boolean;
  let size: Integer;
  if (typeof value === "string") {
    negative = value[0] === "-" && !hasCharacter(source, "-");
    const read = negative
      ? readPositional(source, value.slice(1), maxBytes, undefined, "-".length)
      : readPositional(source, value, maxBytes);
    size = orThrow(name, read);
  } else {
    checkInteger(value, task);
    negative = value < 0;
    size = negative ? -value : value;
    checkValue(size, maxBytes, task);
  }
  const sign = negative && size ? "-" : "";
  if (sign && hasCharacter(target, "-")) {
    throw new RangeError(
      `Cannot ${task}: the value is negative, and "-" is in the alphabet`,
    );
  }
  return sign + target.spell(toDigits(size, target.base));
}

/**
 * Rewrites digit values, high digit first, from one base in another. The result
 * has no leading zeros.
 *
 * @throws {RangeError} For a bad base or digit, no digits, or a value over
 * `maxBytes`.
 *
 * @example
 * ```ts
 * import { convertDigits } from "@x/radix";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(convertDigits([100, 10], 256, 10), [2, 5, 6, 1, 0]);
 * ```
 */
export function convertDigits(
  digits: ArrayLike<number>,
  from: number,
  to: number,
  options?: Pick<EncodeOptions, "maxBytes">,
): number[] {
  const task = "convert digits";
  checkRange(from, "a base", 2, Number.MAX_SAFE_INTEGER, task);
  checkRange(to, "a base", 2, Number.MAX_SAFE_INTEGER, task);
  if (typeof digits !== "object" || typeof digits?.length !== "number") {
    throw new TypeError(`Cannot ${task}: expected an array of digits`);
  }
  if (!digits.length) {
    throw new RangeError(`Cannot ${task}: the array is empty`);
  }
  const maxBytes = maxBytesOf(options, "convertDigits");
  if ((digits.length - 1) * Math.log2(from) > 8 * maxBytes) {
    throw new RangeError(`Cannot ${task}: ${overLimit(maxBytes)}`);
  }
  for (let i = 0; i < digits.length; i++) {
    if (!(Number.isInteger(digits[i]) && digits[i] >= 0 && digits[i] < from)) {
      throw new RangeError(
        `Cannot ${task}: the item at index ${i} is no integer from 0 to ${
          from - 1
        }`,
      );
    }
  }
  const value = fromDigits(digits, from);
  checkValue(value, maxBytes, task);
  return toDigits(value, to);
}
