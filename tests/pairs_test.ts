import * as b45 from "@x/base45";
import * as b58 from "@x/base58";
import * as b85 from "@x/base85";
import * as b94 from "@x/base94max";
import * as crockford from "@x/crockford";
import * as rfc from "@x/rfc4648";
import assert from "node:assert/strict";
import { fromHex, modeFor, testVectors } from "./vectors.ts";

const ALL = { ...b45, ...b58, ...b85, ...b94, ...crockford, ...rfc };

testVectors("libn-base", {
  encode: (pair, bytes) => ALL["en" + pair](fromHex(bytes)),
  decode(pair, text) {
    return ALL["de" + pair](text, modeFor(this));
  },
}, { 'decode["B32","MY======"]': "66", 'decode["U64","Zg=="]': "66" }); // right padding is read

Deno.test("each function pair is its codec's", () => {
  const codecs = {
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
  };
  const bytes = Uint8Array.of(0, 0, 0, 0, 0xfb, 0xff, 0xfe);
  for (const [pair, name] of Object.entries(codecs)) {
    const text = ALL[name].encode(bytes);
    assert.equal(ALL["en" + pair](bytes), text);
    assert.deepEqual(ALL["de" + pair](text + "\n", { mode: "loose" }), bytes);
  }
});
