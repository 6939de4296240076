// The drop-ins. The packages that they stand for run on any host, so a project
// that switches must not lose one.

import bs58 from "@x/base58/bs58";
import { generateKeyBetween, generateNKeysBetween } from "@x/bisect/fractional";
import { decodeId, generateId } from "@x/id/bnid";
import basex from "@x/radix/base-x";
import * as compat from "@x/rfc4648/compat";
import { namedSubjects } from "../../codecs.ts";
import { seeded, someBytes } from "../../random.ts";
import * as reference from "../../reference.ts";
import { type Checks, expectAnswer } from "./check.ts";

type Pair = [
  encode: (bytes: Uint8Array) => string,
  decode: (text: string) => Uint8Array,
];

/** Holds a drop-in's functions to the reference for the codec `name`. */
function tryPair(name: string, [encode, decode]: Pair, rounds: number): void {
  const { spec } = namedSubjects().find(({ label }) => label === name)!;
  const random = seeded(4);
  for (let round = 0; round < rounds; round++) {
    const bytes = someBytes(random, 200);
    const text = reference.encode(spec, bytes);
    expectAnswer(() => encode(bytes), text);
    expectAnswer(() => decode(text), reference.toHex(bytes));
    expectAnswer(() => decode(`!${text}`), /Error: Cannot decode/);
  }
}

/** The checks. */
export const DROP_INS: Checks = {
  "the drop-in for bs58 works"({ rounds }): void {
    tryPair("base58", [bs58.encode, bs58.decode], rounds);
    expectAnswer(() => bs58.decodeUnsafe("0"), "undefined");
    // It has no modes, so its message advises none.
    expectAnswer(() => bs58.decode(" 2"), /^DecodeError(?!.*mode)/);
  },

  "the drop-in for base-x works"({ rounds }): void {
    const { encode, decode } = basex(
      "123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ",
    );
    tryPair("base58flickr", [encode, decode], rounds);
  },

  "the drop-in for rfc4648 works"({ rounds }): void {
    const { base16, base32, base32hex, base64, base64url } = compat;
    const formats = { base16, base32, base32hex, base64, base64url };
    for (const [name, { stringify, parse }] of Object.entries(formats)) {
      tryPair(name, [stringify, parse], rounds);
    }
  },

  "the drop-in for fractional-indexing works"(): void {
    expectAnswer(() => generateNKeysBetween(null, null, 3), "a0,a1,a2");
    const key = generateKeyBetween("a0", "a1");
    expectAnswer(() => "a0" < key && key < "a1", "true");
  },

  "the drop-in for bnid works"(): void {
    expectAnswer(() => decodeId({ id: "z11G" }), "00000f");
    expectAnswer(() => decodeId({ id: generateId() }).length, "16");
  },
};
