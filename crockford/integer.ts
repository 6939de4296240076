// Crockford's own form: an integer in base 32, with or without a check symbol.

import type { IntegerCodec } from "@x/radix";
import {
  asciiNumerals,
  badChecksum,
  checkLength,
  checkOptions,
  deriveIntegerCodec,
  Fault,
  foreign,
  type Integer,
  maxBytesOf,
  noDigits,
  positionalWriter,
  STANDARD,
  tooLong,
  valueWithin,
  wrongLength,
} from "@x/radix/kit";
import { CROCKFORD, lenientTables } from "./alphabet.ts";

/** Options for {@linkcode crockfordInteger}. */
export interface CrockfordIntegerOptions {
  /**
   * Writes and reads exactly this many digits, the check symbol not counted.
   */
  length?: number;
  /** Whether a check symbol follows: the value modulo 37. */
  check?: boolean;
  /** The most bytes in a value, 65,536 by default. */
  maxBytes?: number;
}

const NAME = "a Crockford integer";

/** The five symbols that only a check can be: those of 32 to 36. */
const CHECK_ONLY = "*~$=U";
/** The least prime over 32. */
const MODULUS = 37;

/** The digit of the check symbol for `value`. */
function checkDigit(value: Integer): number {
  return typeof value === "number"
    ? value % MODULUS
    : Number(value % BigInt(MODULUS));
}

/** The index of the check symbol: the last character that is no hyphen. */
function checkIndex(text: string): number {
  let index = text.length - 1;
  while (text[index] === "-") index--;
  return Math.max(0, index);
}

/**
 * Makes a codec for integers as Crockford specifies them. It reads either case,
 * passes over hyphens, and takes `I` and `L` for 1 and `O` for 0.
 *
 * @throws {RangeError} For a bad option.
 *
 * @example
 * ```ts
 * import { crockfordInteger } from "@x/crockford";
 * import assert from "node:assert/strict";
 *
 * const { encode, decode } = crockfordInteger({ check: true });
 * assert.equal(encode(1234), "16JD");
 * assert.equal(decode("l6-jd"), 1234);
 * assert.throws(() => decode("16JE"), { code: "checksum" });
 * ```
 */
export function crockfordInteger(
  options: CrockfordIntegerOptions = {},
): IntegerCodec {
  checkOptions(options, `make ${NAME}`);
  const { length, check } = options;
  const maxBytes = maxBytesOf(options, NAME);
  const digits = asciiNumerals(CROCKFORD, lenientTables(CROCKFORD));
  const checkSymbols = CROCKFORD + CHECK_ONLY;
  const checks = asciiNumerals(checkSymbols, lenientTables(checkSymbols));
  if (length !== undefined) {
    checkLength(digits, length, maxBytes, `make ${NAME}`);
  }
  const write = positionalWriter(digits, `encode ${NAME}`, maxBytes, length);

  const read = (text: string): Integer | Fault => {
    // There is room for a hyphen beside every digit, and for a check symbol.
    const overlong = tooLong(digits, Math.ceil(text.length / 2) - 1, maxBytes);
    if (overlong) return overlong;
    const end = check ? checkIndex(text) : text.length;
    const values = digits.read(text.slice(0, end), STANDARD);
    if (values instanceof Fault) {
      // The cut before the check symbol may have split a surrogate pair.
      return foreign(text, values.index!);
    }
    const given = checks.read(text.slice(end), STANDARD, end);
    if (given instanceof Fault) return given;
    if (!values.length) return noDigits();
    if (length && values.length !== length) {
      return wrongLength(values.length, length);
    }
    const value = valueWithin(values, digits.base, maxBytes);
    if (!check || value instanceof Fault) return value;
    return given[0] === checkDigit(value) ? value : badChecksum();
  };
  const writeChecked = (value: Integer): string =>
    write(value) + checkSymbols[checkDigit(value)];
  return deriveIntegerCodec(NAME, check ? writeChecked : write, read);
}
