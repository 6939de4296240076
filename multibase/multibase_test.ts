// @ts-nocheck: tests need no types.
import { base32z, decode, encode } from "@x/multibase";
import assert from "node:assert/strict";
import { fromHex, INEXPRESSIBLE, testVectors } from "../tests/vectors.ts";

testVectors("z-base-32", {
  encode: (bytes) => base32z.encode(fromHex(bytes)),
  decode: (text) => base32z.decode(text),
  encodeBits: (bytes, bits) =>
    base32z.encode(fromHex(bytes)).slice(0, Math.ceil(bits / 5)),
  decodeBits: () => INEXPRESSIBLE,
});

const BYTES = Uint8Array.of(0, 0xfb, 0xfe, 1);
const TEXTS = {
  base2: "000000000111110111111111000000001",
  base8: "700175776002",
  base10: "9016514561",
  base16: "f00fbfe01",
  base16upper: "F00FBFE01",
  base32: "bad574ai",
  base32upper: "BAD574AI",
  base32pad: "cad574ai=",
  base32padupper: "CAD574AI=",
  base32hex: "v03tvs08",
  base32hexupper: "V03TVS08",
  base32hexpad: "t03tvs08=",
  base32hexpadupper: "T03TVS08=",
  base32z: "hyd79hye",
  base36: "k09typt",
  base36upper: "K09TYPT",
  base45: "RQ5005W",
  base58btc: "z12TeCp",
  base58flickr: "Z12sDcP",
  base64: "mAPv+AQ",
  base64pad: "MAPv+AQ==",
  base64url: "uAPv-AQ",
  base64urlpad: "UAPv-AQ==",
};

Deno.test("every row writes and reads its text", () => {
  for (const [name, text] of Object.entries(TEXTS)) {
    assert.equal(encode(name, BYTES), text);
    assert.deepEqual(decode(text, { mode: "strict" }), { name, bytes: BYTES });
    if (/16|32|36|45/.test(name)) {
      assert.deepEqual(
        decode(
          text[0] + text.slice(1, 4).toUpperCase() +
            text.slice(4).toLowerCase(),
        ).bytes,
        BYTES,
      );
    }
  }
});

Deno.test("an unknown or reserved prefix is refused", () => {
  for (const text of ["", "\0a", "1a", "Qm", "/a", "ra", "pa", "🚀a", " f00"]) {
    assert.throws(() => decode(text), { code: "prefix", index: 0 });
  }
  for (const name of ["proquint", "constructor"]) {
    assert.throws(() => encode(name, []), RangeError);
  }
  assert.throws(() => encode(16, []), TypeError);
});

Deno.test("loose mode skips a space before base45's prefix, and none after", () => {
  const loose = { mode: "loose" };
  assert.equal(encode("base45", [36]), "R 0");
  for (const text of ["R 0", "  R 0", "\ufeff\n R\n 0\r\n"]) {
    assert.deepEqual(decode(text, loose), {
      name: "base45",
      bytes: Uint8Array.of(36),
    });
  }
  assert.throws(() => decode(" RBB8 ", loose), { code: "length", index: 5 });
  assert.throws(() => decode(" RGGW", loose), { code: "overflow", index: 2 });
});

Deno.test("an index counts the prefix", () => {
  assert.throws(() => decode("f0g"), {
    code: "character",
    index: 2,
    message: /index 2/,
  });
  assert.throws(() => decode(" \u200bf0g", { mode: "loose" }), { index: 4 });
});

Deno.test("options reach the codec", () => {
  const options = { maxBytes: BYTES.length - 1 };
  assert.throws(() => encode("base58btc", BYTES, options), RangeError);
  assert.throws(() => decode(TEXTS.base58btc, options), RangeError);
  assert.throws(() => decode("fAB", { mode: "strict" }), { index: 1 });
});
