// @ts-nocheck: tests need no types.
import { base91, base94json, base94max, deB94, enB94 } from "@x/base94max";
import assert from "node:assert/strict";
import { testTexts, testTwins } from "../tests/faults.ts";
import { fromHex, modeFor, REFUSED, testVectors } from "../tests/vectors.ts";

testTexts(base94max, [["!!", "length@1", "00"], [
  "~~",
  "trailing-bits@1",
  "trailing-bits@1",
  "83",
], ["éé", "character@0"]]);
testTexts(base94json, [[" \n", "character@1", "character@1", "00"]]);
testTexts(base91, [["A", "length@0", "00"], ['""', "trailing-bits@1", "58"]]);

const CODECS = { PRINTABLE: base94max, JSON_DELETE: base94json };
testVectors("base94max", {
  encode: (name, bytes) => CODECS[name].encode(fromHex(bytes)),
  decode: (name, text) => CODECS[name].decode(text),
  encodeText: (name, text) => CODECS[name].encode(text),
  decodeText: (name, text) => CODECS[name].decodeText(text),
});

testVectors("base91", {
  encode: (bytes) => base91.encode(fromHex(bytes)),
  decode(text) {
    return base91.decode(text, modeFor(this));
  },
}, { 'decode["fP-N\'K\\\\d"]': REFUSED, 'decode["fPéNKd"]': REFUSED }); // only white space is skipped

Deno.test("the queue of bits carries across windows", () => {
  const bytes = Uint8Array.from({ length: 50_001 }, (_, i) => i * i >> 3);
  assert.deepEqual(deB94(enB94(bytes), { mode: "strict" }), bytes);
});

testTwins(base94max, enB94, deB94);
testTwins(base94json);
testTwins(base91);
