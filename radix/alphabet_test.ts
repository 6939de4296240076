import {
  BASE62,
  baseX,
  bitCodec,
  fixedWidth,
  integerCodec,
  unicodeAlphabet,
} from "@x/radix";
import basex from "@x/radix/base-x";
import { widthFor } from "@x/radix/kit";
import { BASE32, base64url, base64urlnopad } from "@x/rfc4648";
import * as rfc from "@x/rfc4648";
import original from "base-x";
import fc from "fast-check";
import assert from "node:assert/strict";
import { testTexts } from "../tests/faults.ts";
import { fromHex, modeFor, testVectors } from "../tests/vectors.ts";

testTexts(baseX(["no", "yes", "ya"]), [["yesn", "length@3"], [
  "yesyo",
  "character@4",
], ["y\nes", "character@1", "character@1", "01"]]);
testTexts(fixedWidth(58), [["0", "length"], ["4O", "overflow"], ["4N", "ff"]]);

for (const make of [baseX, basex]) {
  testVectors("base-x", {
    encode: (alphabet, bytes) => make(alphabet).encode(fromHex(bytes)),
    decode: (alphabet, text) => make(alphabet).decode(text),
    decodeUnsafe: (alphabet, text) =>
      (make(alphabet).decodeUnsafe ?? make(alphabet).tryDecode)(text),
  });
}

testVectors("base-endecoder", {
  encode: (alphabet, bytes, padding, groupSize) =>
    bitCodec(alphabet, groupSize ? { padding, groupSize } : {}).encode(
      fromHex(bytes),
    ),
  decode: (alphabet, text, padding) =>
    bitCodec(alphabet, padding ? { padding, groupSize: text.length } : {})
      .decode(text),
  encodeNamed: (name, bytes, padded) =>
    rfc[padded ? name : name + "nopad"].encode(fromHex(bytes)),
  decodeNamed(name, text) {
    return rfc[name].decode(text, modeFor(this));
  },
  fromNumber: (alphabet, value) => integerCodec(alphabet).encode(value),
  toNumber: (alphabet, text) => integerCodec(alphabet).decodeBigInt(text),
}, { 'decodeNamed["base32","my======"]': "66" }); // base32 is read in either case

const URL_CODECS = {
  base32url: baseX(32),
  base36url: baseX(36),
  base64url: base64urlnopad,
  base64urlPadded: base64url,
};
testVectors("ts-lib-base-n", {
  encode: (name, bytes) => URL_CODECS[name].encode(fromHex(bytes)),
  encodeText: (name, text) => URL_CODECS[name].encode(text),
  is: (name, text) =>
    text !== "" && URL_CODECS[name].isValid(text, { mode: "strict" }),
}, {
  'is["base64url","wz"]': false,
  'is["base64url","AZ"]': false,
  'is["base64url","a-_"]': false,
}); // stray bits

Deno.test("the drop-in gives base-x's results and refusals", () => {
  const numbers = fc.array(fc.integer({ min: -300, max: 300 }), {
    maxLength: 150,
    size: "max",
  });
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 94 }),
      numbers,
      fc.string(),
      (base, data, junk) => {
        const [ours, theirs] = [
          basex(unicodeAlphabet(base)),
          original(unicodeAlphabet(base)),
        ];
        const text = theirs.encode(data);
        assert.equal(ours.encode(data), text);
        assert.deepEqual(ours.decode(text), theirs.decode(text));
        assert.deepEqual(ours.decodeUnsafe(junk), theirs.decodeUnsafe(junk));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
  for (const make of [basex, original]) {
    for (
      const call of [
        () => make("aa"),
        () => make("a".repeat(255)),
        () => make("ab").encode("a"),
        () => make("ab").decode(1),
      ]
    ) {
      assert.throws(call, TypeError);
    }
  }
  assert.equal(basex("01").encode(new Uint8Array(70_000)).length, 70_000);
});

Deno.test("baseX agrees with BigInt on both sides of the change of method", () => {
  for (const base of [2, 3, 17, 36]) {
    for (let size = 1; size < 260; size++) {
      for (
        const bytes of [
          new Uint8Array(size).fill(255),
          new Uint8Array(size).fill(1, 0, 1),
        ]
      ) {
        const text = BigInt("0x" + bytes.toHex()).toString(base);
        const { encode, decode } = baseX(base);
        assert.equal(encode(bytes), text);
        assert.deepEqual(decode(text), bytes);
      }
    }
  }
  assert.equal(baseX(BASE32).encode([255]), "H7");
});

Deno.test("a long number keeps the zeros inside it", () => {
  for (const base of [2, 10, 58, 64, 85, 5000]) {
    const { encode, decode } = baseX(base);
    const { encode: spell } = integerCodec(base);
    const [zero, one, top] = [0, 1, base - 1].map((digit) => spell(digit));
    for (let bits = 700; bits < 4000; bits += 37) {
      const count = Math.ceil(bits / Math.log2(base));
      const power = BigInt(base) ** BigInt(count);
      for (
        const [value, text] of [
          [power - 1n, top.repeat(count)],
          [power, one + zero.repeat(count)],
          [power + 1n, one + zero.repeat(count - 1) + one],
        ]
      ) {
        const hex = value.toString(16);
        const bytes = fromHex((hex.length % 2 ? "000" : "00") + hex);
        assert.equal(spell(value), text);
        assert.equal(encode(bytes), zero + text);
        assert.deepEqual(decode(zero + text), bytes);
      }
    }
    assert.equal(encode(new Uint8Array(500)), zero.repeat(500));
  }
});

Deno.test("a width is exact where a logarithm is too close to call", () => {
  // 3^190537 is within a millionth of 2^301994, and under it.
  assert.equal((3n ** 190537n).toString(2).length, 301994);
  assert.equal(widthFor(301994, 3), 190538);
  assert.equal(widthFor(40, 32), 8);
});

Deno.test("bad alphabets are refused", () => {
  for (const make of [baseX, bitCodec, fixedWidth, integerCodec]) {
    for (
      const alphabet of [
        "",
        "a",
        "🌑",
        "abca",
        "a\ud800",
        ["a", "ab"],
        ["a", ""],
        0,
        1,
        2.5,
        NaN,
        70_290,
      ]
    ) {
      assert.throws(() => make(alphabet), RangeError);
    }
    for (const alphabet of [undefined, null, [0, 1], {}]) {
      assert.throws(() => make(alphabet), TypeError);
    }
  }
  for (
    const call of [
      () => bitCodec(3),
      () => bitCodec(512),
      () => fixedWidth(257),
      () => bitCodec("ab", { padding: "a" }),
      () => bitCodec("aA", { foldCase: true }),
      () => bitCodec("ab", { padding: "=", groupSize: 0 }),
    ]
  ) assert.throws(call, RangeError);
});

Deno.test("a huge base survives UTF-8, JSON and normalisation", () => {
  const alphabet = unicodeAlphabet(70_289);
  assert.equal(new Set(alphabet).size, 70_289);
  assert.ok(alphabet.startsWith(BASE62));
  assert.match([...alphabet].slice(94).join(""), /^\p{Lo}+$/u);
  const { encode, decodeText } = baseX(70_289);
  for (const text of [alphabet, encode("\0\0hé€")]) {
    assert.ok(text.isWellFormed());
    for (const form of ["NFC", "NFD", "NFKC", "NFKD"]) {
      assert.ok(JSON.parse(JSON.stringify(text)).normalize(form) === text);
    }
  }
  assert.equal(decodeText(encode("\0\0hé€")), "\0\0hé€");
});
