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

function mod37(value: Integer): number {
  return typeof value === "number" ? value % 37 : Number(value % 37n);
}

/**
 * Makes a codec for integers as Crockford specifies them. It reads either case,
 * passes over hyphens, and takes `I` and `L` for 1 and `O` for 0.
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
  const checkSymbols = CROCKFORD + "*~$=U";
  const checks = asciiNumerals(checkSymbols, lenientTables(checkSymbols));
  if (length !== undefined) {
    checkLength(digits, length, maxBytes, `make ${NAME}`);
  }
  const write = positionalWriter(digits, `encode ${NAME}`, maxBytes, length);

  const read = (text: string): Integer | Fault => {
    // There is room for a hyphen beside every digit, and for a check symbol.
    const overlong = tooLong(digits, Math.ceil(text.length / 2) - 1, maxBytes);
    if (overlong) return overlong;
    let end = text.length;
    if (check) {
      while (text[end - 1] === "-") end--;
      end = Math.max(0, end - 1);
    }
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
    const value = valueWithin(values, 32, maxBytes);
    if (!check || value instanceof Fault) return value;
    return given[0] === mod37(value) ? value : badChecksum();
  };
  const writeChecked = (value: Integer): string =>
    write(value) + checkSymbols[mod37(value)];
  return deriveIntegerCodec(NAME, check ? writeChecked : write, read);
}
