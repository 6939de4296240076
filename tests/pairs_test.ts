// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { FULL, PAIRS } from "./lite.ts";
import { fromHex, modeFor, testVectors } from "./vectors.ts";

testVectors("libn-base", {
  encode: (pair, bytes) => FULL["en" + pair](fromHex(bytes)),
  decode(pair, text) {
    return FULL["de" + pair](text, modeFor(this));
  },
}, { 'decode["B32","MY======"]': "66", 'decode["U64","Zg=="]': "66" }); // right padding is read

Deno.test("each function pair is its codec's", () => {
  const bytes = Uint8Array.of(0, 0, 0, 0, 0xfb, 0xff, 0xfe);
  for (const { name, codec, full } of PAIRS) {
    const text = codec.encode(bytes);
    assert.equal(full.encode(bytes), text, name);
    assert.deepEqual(full.decode(text + "\n", { mode: "loose" }), bytes);
  }
});
