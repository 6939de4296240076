// `baseX`: bytes as one number, with leading zeros kept.

import type { Numerals } from "./alphabet/numerals.ts";
import { type Alphabet, numeralsOf } from "./alphabet/prepare.ts";
import { type Codec, wholeCodec } from "./codec/codec.ts";
import { wholeDecoder } from "./whole/format.ts";
import { hasQuads, numberReader, numberWriter } from "./whole/leading_zero.ts";
import { unitsPerByte } from "./whole/limits.ts";
import { quadDecoder, quadEncoder } from "./whole/quads.ts";

/** As {@linkcode baseX}, for an alphabet that is ready. */
export function numberCodec(name: string, numerals: Numerals): Codec {
  if (hasQuads(numerals)) {
    const { base, symbols, tables } = numerals;
    return wholeCodec(
      quadEncoder(name, symbols),
      quadDecoder(name, base, tables),
    );
  }
  return wholeCodec(
    { name, write: numberWriter(numerals) },
    wholeDecoder(name, unitsPerByte(numerals), numberReader(numerals)),
  );
}

/**
 * Makes a codec that writes bytes as one number in any base, as Bitcoin does:
 * each leading zero byte becomes one zero digit.
 *
 * Over the alphabet of base32 or base64 this is not RFC 4648's text; for that,
 * use `bitCodec`.
 *
 * @throws {RangeError} For a bad alphabet, such as one with a symbol twice.
 *
 * @example
 * ```ts
 * import { BASE58, baseX } from "@x/radix";
 * import assert from "node:assert/strict";
 *
 * assert.equal(baseX(BASE58).encode([0, 0, 0x2a, 0x07]), "114CW");
 * assert.equal(baseX("🌑🌓🌕").encode([5]), "🌓🌕");
 * ```
 */
export function baseX(alphabet: Alphabet): Codec {
  const numerals = numeralsOf(alphabet);
  return numberCodec(`base${numerals.base}`, numerals);
}
