import { type Alphabet, numeralsOf } from "./alphabet.ts";
import { type Codec, wholeCodec } from "./codec.ts";
import { bytesToDigits, digitsToBytes } from "./leading_zero.ts";
import type { Encoder } from "./linear.ts";
import type { Numerals } from "./numerals.ts";
import { type WholeDecoder, wholeDecoder } from "./whole.ts";

/** The encoding half of {@linkcode baseX}. */
export function baseXEncoder(name: string, numerals: Numerals): Encoder {
  const toDigits = bytesToDigits(numerals.base);
  return { name, write: (bytes) => numerals.spell(toDigits(bytes)) };
}

/** The decoding half of {@linkcode baseX}. */
export function baseXDecoder(name: string, numerals: Numerals): WholeDecoder {
  return wholeDecoder(name, numerals, digitsToBytes(numerals.base));
}

/**
 * Makes a codec that writes bytes as one number in any base, as Bitcoin does:
 * each leading zero byte becomes one zero digit.
 *
 * Over the alphabet of base32 or base64 this is not RFC 4648's text; for that,
 * use `bitCodec`.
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
  const name = `base${numerals.base}`;
  return wholeCodec(baseXEncoder(name, numerals), baseXDecoder(name, numerals));
}
