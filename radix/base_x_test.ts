// @ts-nocheck: tests need no types.
import {
  baseX,
  bitCodec,
  fixedWidth,
  integerCodec,
  unicodeAlphabet,
} from "@x/radix";
import basex from "@x/radix/base-x";
import { base64url, base64urlnopad } from "@x/rfc4648";
import * as rfc from "@x/rfc4648";
import original from "base-x";
import fc from "fast-check";
import assert from "node:assert/strict";
import { testTexts } from "../tests/faults.ts";
import { fromHex, modeFor, testVectors } from "../tests/vectors.ts";
import { rounds } from "../tests/effort.ts";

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
    { seed: 1, numRuns: rounds(300) },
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
