// `fixedWidth`: bytes as one number, in a length that their count decides.

import { type Alphabet, badAlphabet, numeralsOf } from "./alphabet/prepare.ts";
import { bytesForWidth, leadingZeros, widthFor } from "./arithmetic/digits.ts";
import { type Codec, wholeCodec } from "./codec/codec.ts";
import { Fault } from "./core/faults.ts";
import type { Mode } from "./core/options.ts";
import type { Bytes } from "./core/scratch.ts";
import { wholeDecoder } from "./whole/format.ts";
import { numberReader, numberWriter } from "./whole/leading_zero.ts";
import { unitsPerByte } from "./whole/limits.ts";

/** Above this, two counts of bytes could share a width. */
const MOST_SYMBOLS = 256;

/**
 * Makes a codec that writes bytes as one number, filled on the left so that the
 * length depends on the count of bytes alone. With an alphabet in ASCII order,
 * texts of one length sort as their bytes do. At most 256 symbols.
 *
 * @throws {RangeError} For a bad alphabet, or one of more symbols.
 *
 * @example
 * ```ts
 * import { BASE58, fixedWidth } from "@x/radix";
 * import assert from "node:assert/strict";
 *
 * const { encode } = fixedWidth(BASE58);
 * assert.equal(encode([0, 1]), "112");
 * assert.equal(encode([255, 255]), "LUv");
 * ```
 */
export function fixedWidth(alphabet: Alphabet): Codec {
  const numerals = numeralsOf(alphabet);
  const { base } = numerals;
  if (base > MOST_SYMBOLS) {
    throw badAlphabet("fixedWidth takes at most 256 symbols (use baseX)");
  }
  const name = `fixed-width base${base}`;
  const writeNumber = numberWriter(numerals);
  const readNumber = numberReader(numerals);

  // A leading zero byte gives one digit and is worth at least one, so all fit.
  const write = (bytes: Uint8Array): string =>
    writeNumber(bytes, widthFor(8 * bytes.length, base));
  const convert = (text: string, mode: Mode): Bytes | Fault => {
    const digits = numerals.read(text, mode);
    if (digits instanceof Fault) return digits;
    const count = bytesForWidth(digits.length, base);
    if (count === undefined) {
      const reason = `no count of bytes takes ${digits.length} symbols`;
      return new Fault("length", reason);
    }
    const value = readNumber(text, mode) as Bytes;
    const extra = value.length - count;
    if (extra > leadingZeros(value)) {
      return new Fault("overflow", `the value is too large for ${count} bytes`);
    }
    if (!extra) return value;
    const bytes = new Uint8Array(count);
    bytes.set(value.subarray(Math.max(0, extra)), Math.max(0, -extra));
    return bytes;
  };
  return wholeCodec(
    { name, write },
    wholeDecoder(name, unitsPerByte(numerals), convert),
  );
}
