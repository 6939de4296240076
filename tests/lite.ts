// Holds each lite pair to the full pair of its name. The tests, the fuzzer and
// the suite for other engines all run this, so it needs only the language.

import * as b45 from "@x/base45";
import * as b45Lite from "@x/base45/lite";
import * as b58 from "@x/base58";
import * as b58Lite from "@x/base58/lite";
import * as b85 from "@x/base85";
import * as b85Lite from "@x/base85/lite";
import * as b94 from "@x/base94max";
import * as b94Lite from "@x/base94max/lite";
import * as c32 from "@x/crockford";
import * as c32Lite from "@x/crockford/lite";
import type { Bytes, Codec } from "@x/radix";
import * as rfc from "@x/rfc4648";
import * as rfcLite from "@x/rfc4648/lite";
import { namedSubjects } from "./codecs.ts";
import { outcome, owned, same } from "./laws.ts";
import { mutate, pick, type Random, someBytes } from "./random.ts";
import { toHex } from "./reference.ts";

/** All that the packages with function pairs export. */
export const FULL = { ...b45, ...b58, ...b85, ...b94, ...c32, ...rfc };

/** All that their lite entry points export. */
export const LITE = {
  ...b45Lite,
  ...b58Lite,
  ...b85Lite,
  ...b94Lite,
  ...c32Lite,
  ...rfcLite,
};

/** The codec of each pair, by what follows `en` and `de`. */
const CODECS = {
  B16: "base16",
  Hex: "hex",
  B32: "base32nopad",
  H32: "base32hexnopad",
  B64: "base64",
  U64: "base64urlnopad",
  C32: "crockford",
  B45: "base45",
  B58: "base58",
  Z85: "z85",
  A85: "ascii85",
  B94: "base94max",
} as const;

interface Functions {
  encode(bytes: Uint8Array): string;
  decode(text: string): Bytes;
}

/** A function pair, in both its forms. */
export interface Pair {
  name: string;
  codec: Codec;
  symbols: string[];
  full: Functions;
  lite: Functions;
}

/** Every function pair. */
export const PAIRS: Pair[] = (Object.keys(CODECS) as (keyof typeof CODECS)[])
  .map((name) => {
    const { codec, spec } = namedSubjects().find(({ label }) =>
      label === CODECS[name]
    )!;
    return {
      name,
      codec,
      symbols: spec.symbols,
      full: { encode: FULL[`en${name}`], decode: FULL[`de${name}`] },
      lite: { encode: LITE[`en${name}`], decode: LITE[`de${name}`] },
    };
  });

/** Throws unless both decoders give the same bytes, or code and index. */
export function decodeAlike({ name, full, lite }: Pair, text: string): void {
  same(
    `lite de${name}(${JSON.stringify(text)}) agrees with the full one`,
    outcome(() => owned(lite.decode(text))),
    outcome(() => full.decode(text)),
  );
}

/** Compares the pairs on some bytes, their text, and mutations of it. */
export function tryLite(pair: Pair, random: Random): void {
  const { name, symbols, full, lite } = pair;
  const bytes = someBytes(random, 130);
  const before = toHex(bytes);
  const text = lite.encode(bytes);
  same(`lite en${name} leaves its input`, toHex(bytes), before);
  same(`lite en${name} of ${before} agrees`, text, full.encode(bytes));
  decodeAlike(pair, text);
  // Symbols in any order find the overflows and stray bits that text lacks.
  const jumble = Array.from(
    { length: random(12) },
    () => pick(random, symbols),
  );
  for (const start of [text, jumble.join("")]) {
    decodeAlike(pair, mutate(random, start, symbols));
  }
}

/** Does `work` with `routine` in place of the engine's own hex and base64. */
export function withEngineRoutines(routine: unknown, work: () => void): void {
  const { fromBase64, fromHex, prototype } = Uint8Array;
  const { toBase64, toHex } = prototype;
  Object.assign(Uint8Array, { fromBase64: routine, fromHex: routine });
  Object.assign(prototype, { toBase64: routine, toHex: routine });
  try {
    work();
  } finally {
    Object.assign(Uint8Array, { fromBase64, fromHex });
    Object.assign(prototype, { toBase64, toHex });
  }
}
