// @ts-nocheck: tests need no types.
import {
  BASE62,
  baseX,
  bitCodec,
  fixedWidth,
  integerCodec,
  unicodeAlphabet,
} from "@x/radix";
import assert from "node:assert/strict";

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
