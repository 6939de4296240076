// @ts-nocheck: tests need no types.
import * as scure from "@scure/base";
import { bitCodec } from "@x/radix";
import * as rfc from "@x/rfc4648";
import { encodeBase32 } from "byte-encodings/base32";
import { encodeBase64 } from "byte-encodings/base64";
import { encodeBase64Url } from "byte-encodings/base64url";
import { encodeHex } from "byte-encodings/hex";
import fc from "fast-check";
import assert from "node:assert/strict";
import { testTexts, testTwins } from "../tests/faults.ts";
import { fromHex, modeFor, testVectors } from "../tests/vectors.ts";

const {
  base16,
  base32,
  base32hex,
  base32nopad,
  base64,
  base64nopad,
  base64url,
  base64urlnopad,
  hex,
} = rfc;

testTexts(hex, [
  ["C0", "character@0", "c0"],
  ["c0ffzzee", "character@4"],
  ["c0f", "length@2"],
  ["0xc0", "character@1", "character@1", "c0"],
  ["0Xc0 0xff", "character@1", "character@1", "c0ff"],
  ["0x", "character@1", "character@1", ""],
  ["0x0xc0", "character@1", "character@1", "character@3"],
  ["c0:ff-ee", "character@2", "character@2", "c0ffee"],
  ["c:0", "character@1"],
  [":c0", "character@0"],
  ["c0:", "character@2"],
  ["c0::ff", "character@2", "character@2", "character@3"],
  ["c0=", "character@2"],
  ["\u01410", "character@0"],
]);
testTexts(base16, [["c0", "character@0", "c0"], ["\ufb00", "character@0"]]);
testTexts(base32, [
  ["nrqw 24dt", "character@0", "character@4", "6c616d7073"],
  ["N5QWW", "padding@5", "6f616b"],
  ["N5QWX", "trailing-bits@4", "trailing-bits@4", "6f616b"],
  ["N5QWW=", "padding@5", "padding@5", "6f616b"],
  ["MZXW6YTB-8A", "character@8", "character@8", "666f6f626108"],
  ["01======", "character@0", "character@0", "72"],
  ["MZX", "length@2", "length@2", "66"],
  ["MY======MY======", "padding@2", "padding@2", "6666"],
  ["MZX=====MY======", "padding@3"],
]);
testTexts(base32nopad, [["MY======", "padding@2", "66"]]);
testTexts(base32hex, [["CO-", "character@2"], ["COO", "length@2"]]);
testTexts(base64, [
  ["aGk=eW8=", "padding@3", "padding@3", "6869796f"],
  ["Zg=Zg==", "padding@2"],
  ["Zg===", "padding@2", "padding@2", "66"],
  ["Zg", "padding@2", "66"],
  ["Zh=", "trailing-bits@1", "trailing-bits@1", "66"],
  ["A===", "length@0"],
  ["====", "padding@0", "padding@0", ""],
  ["Zm9v\n", "character@4", "character@4", "666f6f"],
  ["\ufeffZ\xa0m\u200b8=", "character@0", "character@0", "666f"],
  ["Zm\u0139v", "character@2"],
]);
testTexts(base64url, [["++//", "character@0", "character@0", "fbefff"]]);

const webCodec = ({ urlsafe, nopadding }) =>
  urlsafe
    ? nopadding ? base64urlnopad : base64url
    : nopadding
    ? base64nopad
    : base64;
const webReader = (text) => /[-_]/.test(text) ? base64url : base64;
const either = (flag) => flag === undefined ? [true, false] : [flag];
testVectors("b64web", {
  encode: (bytes, options) => webCodec(options).encode(fromHex(bytes)),
  encodeText: (text, options) => webCodec(options).encode(text),
  decode(text) {
    return webReader(text).decode(
      text,
      modeFor(this === "fault" ? "lenient" : this),
    );
  },
  decodeText: (text) => webReader(text).decodeText(text),
  validate: (text, options) =>
    either(options.urlsafe).some((urlsafe) =>
      either(options.nopadding).some((nopadding) =>
        webCodec({ urlsafe, nopadding }).isValid(text, { mode: "strict" })
      )
    ),
});

Deno.test("agrees with @scure/base and byte-encodings", () => {
  const std = {
    hex: encodeHex,
    base32: encodeBase32,
    base64: encodeBase64,
    base64urlnopad: encodeBase64Url,
  };
  const codecs = Object.values(rfc).filter((value) => value.decode);
  assert.equal(codecs.length, 10);
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200, size: "max" }), (bytes) => {
      for (const { name, encode, decode } of codecs) {
        const text = scure[name].encode(bytes);
        assert.equal(encode(bytes), text);
        assert.deepEqual(decode(text), bytes);
        if (std[name]) assert.equal(std[name](bytes.slice()), text);
      }
    }),
    { seed: 1 },
  );
});

Deno.test("one alphabet is two formats", () => {
  assert.equal(base32.encode([255]), "74======");
  assert.equal(
    bitCodec(rfc.BASE32, { padding: "=" }).encode([255]),
    "74======",
  );
});

testTwins(rfc.base16, rfc.enB16, rfc.deB16);
testTwins(rfc.hex, rfc.enHex, rfc.deHex);
testTwins(rfc.base32nopad, rfc.enB32, rfc.deB32);
testTwins(rfc.base32hexnopad, rfc.enH32, rfc.deH32);
testTwins(rfc.base64, rfc.enB64, rfc.deB64);
testTwins(rfc.base64urlnopad, rfc.enU64, rfc.deU64);

Deno.test("a symbol of the other base64 is named as such", () => {
  for (
    const [codecs, text, advice] of [
      [[base64, base64nopad], "AA_A", "it is a symbol of base64url"],
      [[rfc.base64url, rfc.base64urlnopad], "AA+A", "it is a symbol of base64"],
    ]
  ) {
    for (const { decode } of codecs) {
      assert.throws(() => decode(text), { advice });
    }
  }
});
