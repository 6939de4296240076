// `bitCodec`: bytes cut into groups of bits, in any alphabet.

import type { Numerals } from "./alphabet/numerals.ts";
import {
  type Alphabet,
  badAlphabet,
  foldsCase,
  numeralsOf,
  symbolsOf,
} from "./alphabet/prepare.ts";
import { digitTables, isAsciiSymbol, PAD } from "./alphabet/tables.ts";
import { bitsPerDigit } from "./arithmetic/digits.ts";
import { type Codec, linearCodec } from "./codec/codec.ts";
import { checkOptions, checkRange } from "./core/checks.ts";
import type { Encoder } from "./core/format.ts";
import { plainBytes } from "./core/input.ts";
import { WINDOW } from "./core/scratch.ts";
import { bitReader, splitBits } from "./linear/bits.ts";
import { linearDecoder } from "./linear/decoder.ts";
import { quintetDecoder, quintetEncoder } from "./linear/quintets.ts";
import { asciiScan, symbolScan } from "./linear/scan.ts";

/** Options for {@linkcode bitCodec}. */
export interface BitCodecOptions {
  /** The symbol that fills the last group, such as `"="`. None by default. */
  padding?: string;
  /** Symbols in a padded group; by default the fewest that hold whole bytes. */
  groupSize?: number;
  /** Whether ASCII letters are read in either case, outside strict mode. */
  foldCase?: boolean;
}

const MOST_GROUP_SIZE = 1024;

/** The encoder for any alphabet, a window at a time. */
function anyEncoder(
  name: string,
  numerals: Numerals,
  group: number,
  padding: string,
): Encoder {
  const bits = bitsPerDigit(numerals.base);
  const symbolsFor = (bytes: Uint8Array): number =>
    Math.ceil(bytes.length * 8 / bits);
  const write = (data: Uint8Array): string => {
    const bytes = plainBytes(data, name);
    let text = "";
    for (let from = 0; from < bytes.length; from += WINDOW) {
      const window = bytes.subarray(from, from + WINDOW);
      const digits = new Array<number>(symbolsFor(window));
      text += numerals.spell(splitBits(window, bits, digits));
    }
    const rest = symbolsFor(bytes) % group;
    return text + padding.repeat(rest && group - rest);
  };
  return { name, write, block: bits * group };
}

/**
 * Makes a codec that cuts bytes into groups of bits, as base32 and base64 do,
 * for an alphabet of 2, 4, 8, … 256 symbols.
 *
 * @throws {RangeError} For a bad alphabet or option.
 *
 * @example
 * ```ts
 * import { bitCodec } from "@x/radix";
 * import assert from "node:assert/strict";
 *
 * assert.equal(bitCodec("ACGT").encode([0x1b]), "ACGT");
 * assert.equal(bitCodec(8, { padding: "=" }).encode([0xdc, 0x0a]), "670050==");
 * ```
 */
export function bitCodec(
  alphabet: Alphabet,
  options: BitCodecOptions = {},
): Codec {
  checkOptions(options, "make a codec");
  const { padding = "", foldCase = foldsCase(alphabet) } = options;
  const numerals = numeralsOf(alphabet, foldCase);
  const bits = bitsPerDigit(numerals.base);
  if (!bits || bits > 8) {
    throw badAlphabet("bitCodec needs 2, 4, 8, … 256 symbols (use baseX)");
  }
  const name = `base${numerals.base}`;
  // `bits & -bits` is the greatest common divisor of `bits` and 8.
  const { groupSize: group = 8 / (bits & -bits) } = options;
  checkRange(group, "groupSize", 1, MOST_GROUP_SIZE, `make ${name}`);
  const padded = padding !== "";
  const symbols = Array.from(numerals.symbols);
  const signs = padded ? symbolsOf([...symbols, padding], foldCase) : symbols;
  const isAscii = signs.every(isAsciiSymbol);
  const joined = symbols.join("");
  const tables = digitTables(joined, { foldCase, strict: { [padding]: PAD } });

  if (isAscii && bits === 5 && group === 8 && (!padded || padding === "=")) {
    const format = { name, symbols: joined, padded };
    return linearCodec(quintetEncoder(format), quintetDecoder(format, tables));
  }
  const scan = isAscii
    ? asciiScan(tables)
    : symbolScan(symbols, { foldCase, padding });
  return linearCodec(
    anyEncoder(name, numerals, group, padding),
    linearDecoder(name, scan, bitReader(bits, group, padding)),
  );
}
