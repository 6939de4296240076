// @ts-nocheck: tests need no types.
import { chunkDecoder } from "@x/radix/kit";
import { base64, base64url, base64urlnopad } from "@x/rfc4648";
import assert from "node:assert/strict";

const LOOSE = { mode: "loose" };
const LONG = "AAAA".repeat(2000);

// Each body is whole blocks with no padding, which would hide nothing else.
const ARMOURED = [
  ["-----BEGIN CERTIFICATE-----\nbGFudGVybnMh\n-----END CERTIFICATE-----\n", 0],
  ["---- BEGIN SSH2 PUBLIC KEY ----\nbGFu\n---- END SSH2 PUBLIC KEY ----\n", 0],
  ["Demo CA\n-----BEGIN X----- bGFu -----END X-----", 8],
  ["bGFu\n-----END KEY-----", 5],
  [`${LONG}-----BEGIN AB${LONG}`, LONG.length],
];

Deno.test("loose base64 refuses armour, and every mode points to decodePem", () => {
  for (const codec of [base64, base64url]) {
    for (const [text, index] of ARMOURED) {
      assert.throws(() => codec.decode(text, LOOSE), {
        code: "character",
        index,
        message: /^[^(]*\(use decodePem\)$/,
      });
      assert.equal(codec.isValid(text, LOOSE), false);
      assert.throws(() => codec.decode(text), /\(use decodePem\)$/);
    }
  }
});

Deno.test("a stream refuses it wherever the line is cut", () => {
  for (const [text, index] of ARMOURED) {
    for (let cut = Math.max(0, index - 20); cut < index + 30; cut++) {
      const decode = chunkDecoder(base64, LOOSE);
      const work = () => {
        decode(text.slice(0, cut), false);
        decode(text.slice(cut, cut + 2), false);
        decode(text.slice(cut + 2), true);
      };
      assert.throws(work, { code: "character", index, message: /decodePem/ });
    }
  }
});

Deno.test("base64url that happens to spell BEGIN is data", () => {
  const text = "-----BEGINXY";
  assert.deepEqual(
    base64urlnopad.decode(text, LOOSE),
    base64urlnopad.decode(text),
  );
});
