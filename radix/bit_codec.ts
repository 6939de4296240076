import {
  type Alphabet,
  badAlphabet,
  foldsCase,
  isAscii,
  numeralsOf,
  symbolsOf,
} from "./alphabet/prepare.ts";
import { bitReader } from "./linear/bits.ts";
import { splitBits } from "./linear/older_forms.ts";
import { type Codec, linearCodec } from "./codec/codec.ts";
import { fiveBitDecoder, fiveBitEncoder } from "./linear/quintets.ts";
import { checkOptions, checkRange } from "./core/input.ts";
import { linearDecoder } from "./linear/decoder.ts";
import { asciiScan } from "./linear/scan.ts";
import { WINDOW } from "./core/scratch.ts";
import { symbolScan } from "./alphabet/lexicon.ts";
import { asciiTables, PAD } from "./alphabet/tables.ts";

/** Options for {@linkcode bitCodec}. */
export interface BitCodecOptions {
  /** The symbol that fills the last group, such as `"="`. None by default. */
  padding?: string;
  /** Symbols in a padded group; by default the fewest that hold whole bytes. */
  groupSize?: number;
  /** Whether ASCII letters are read in either case, outside strict mode. */
  foldCase?: boolean;
}

/**
 * Makes a codec that cuts bytes into groups of bits, as base32 and base64 do,
 * for an alphabet of 2, 4, 8, … 256 symbols.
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
  const symbols = Array.from(numerals.symbols);
  const bits = 31 - Math.clz32(numerals.base);
  if (numerals.base !== 1 << bits || bits > 8) {
    throw badAlphabet("bitCodec needs 2, 4, 8, … 256 symbols (use baseX)");
  }
  const name = `base${numerals.base}`;
  // `bits & -bits` is the greatest common divisor of `bits` and 8.
  const { groupSize: group = 8 / (bits & -bits) } = options;
  checkRange(group, "groupSize", 1, 1024, `make ${name}`);
  const padded = padding !== "";
  const ascii = isAscii(
    padded ? symbolsOf([...symbols, padding], foldCase) : symbols,
  );
  const joined = symbols.join("");
  const tables = asciiTables(joined, foldCase, { [padding]: PAD });

  if (ascii && bits === 5 && group === 8 && (!padded || padding === "=")) {
    return linearCodec(
      fiveBitEncoder(name, joined, padded),
      fiveBitDecoder(name, tables, padded),
    );
  }
  const write = (bytes: Uint8Array): string => {
    const rest = Math.ceil(bytes.length * 8 / bits) % group;
    const fill = padding.repeat(rest && group - rest);
    let text = "";
    for (let from = 0; from < bytes.length; from += WINDOW) {
      const window = bytes.subarray(from, from + WINDOW);
      text += numerals.spell(
        splitBits(
          window,
          bits,
          new Array<number>(Math.ceil(window.length * 8 / bits)),
        ),
      );
    }
    return text + fill;
  };
  const scan = ascii
    ? asciiScan(tables)
    : symbolScan(symbols, foldCase, padding);

  return linearCodec(
    { name, write, block: bits * group },
    linearDecoder(name, scan, bitReader(bits, group, padding)),
  );
}
