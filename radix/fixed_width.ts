import { type Alphabet, badAlphabet, numeralsOf } from "./alphabet/prepare.ts";
import { withinCap } from "./arithmetic/bigint.ts";
import { type Codec, wholeCodec } from "./codec/codec.ts";
import { leadingZeros } from "./arithmetic/digits.ts";
import { Fault } from "./core/errors.ts";
import type { Bytes } from "./core/input.ts";
import { numberReader, numberWriter } from "./whole/leading_zero.ts";
import type { Mode } from "./core/options.ts";
import { unitsPerByte, wholeDecoder } from "./whole/format.ts";

/** The fewest digits in `base` that hold every value of `bits` bits. */
export function widthFor(bits: number, base: number): number {
  if (!(base & base - 1)) return Math.ceil(bits / (31 - Math.clz32(base)));
  const estimate = bits / Math.log2(base);
  const nearest = Math.round(estimate);
  if (Math.abs(estimate - nearest) > 1e-6) return Math.ceil(estimate);
  // Too close for a logarithm to call.
  const holds = withinCap(() =>
    BigInt(base) ** BigInt(nearest) >> BigInt(bits)
  );
  return holds ? nearest : nearest + 1;
}

/**
 * Makes a codec that writes bytes as one number, filled on the left so that the
 * length depends on the count of bytes alone. With an alphabet in ASCII order,
 * texts of one length sort as their bytes do. At most 256 symbols.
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
  // Above 256 symbols, two counts of bytes could share a width.
  if (base > 256) {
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
    const size = Math.floor(digits.length * Math.log2(base) / 8 + 1e-6);
    const count = [size, size - 1].find((count) =>
      count >= 0 && widthFor(8 * count, base) === digits.length
    );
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
