// @ts-nocheck: tests need no types.
import * as scure from "@scure/base";
import {
  base58,
  base58flickr,
  base58xmr,
  base58xrp,
  deB58,
  enB58,
} from "@x/base58";
import bs58, { decode, decodeUnsafe, encode } from "@x/base58/bs58";
import {
  base58check,
  createBase58check,
  decodeChecked,
  encodeChecked,
} from "@x/base58/check";
import original from "bs58";
import { encodeBase58 } from "byte-encodings/base58";
import fc from "fast-check";
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { testTexts } from "../tests/faults.ts";
import { fromHex, INEXPRESSIBLE, testVectors } from "../tests/vectors.ts";

testTexts(base58, [["4\u0143W", "character@1"], [
  " 114 CW\n",
  "character@0",
  "character@0",
  "00002a07",
], ["11", "0000"]]);
testTexts(base58xmr, [["5R", "overflow@0"], ["111111111111", "length@11"], [
  "11111111111jpXCZedGfVR",
  "overflow@11",
]]);
testTexts(base58check, [["111", "length"], ["1111", "checksum"], [
  "3QJmnh",
  "",
]]);

const CODECS = {
  base58,
  flickr: base58flickr,
  xrp: base58xrp,
  xmr: base58xmr,
  check: base58check,
};
testVectors("scure-base58", {
  encode: (name, bytes) => CODECS[name].encode(fromHex(bytes)),
  decode: (name, text) => CODECS[name].decode(text),
});

testVectors("fm-common-base58", {
  encode: (bytes) => enB58(fromHex(bytes)),
  decode: (text) => deB58(text),
  encodeRange(bytes, offset, length) {
    // A view past the end of its buffer cannot be made.
    return this === "fault"
      ? INEXPRESSIBLE
      : enB58(new Uint8Array(fromHex(bytes).buffer, offset, length));
  },
  encodeChecked: (bytes) => base58check.encode(fromHex(bytes)),
  encodeVersioned: (version, bytes) => encodeChecked(version, fromHex(bytes)),
  decodeChecked: (text) => decodeChecked(text, { versionLength: 0 }).payload,
});

Deno.test("agrees with @scure/base, byte-encodings and bs58", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 300, size: "max" }), (bytes) => {
      for (const codec of [base58, base58flickr, base58xrp, base58xmr]) {
        assert.equal(codec.encode(bytes), scure[codec.name].encode(bytes));
      }
      const text = original.encode(bytes);
      assert.deepEqual(
        [encodeBase58(bytes), bs58.encode(bytes), encode(bytes)],
        [text, text, text],
      );
      assert.deepEqual(decode(text), original.decode(text));
      assert.equal(decodeUnsafe(text + "0"), original.decodeUnsafe(text + "0"));
    }),
    { seed: 1 },
  );
});

Deno.test("100,000 bytes need maxBytes", () => {
  const bytes = new Uint8Array(100_000).fill(255);
  assert.throws(() => enB58(bytes), {
    name: "RangeError",
    message: /base58.*maxBytes/,
  });
  const text = enB58(bytes, { maxBytes: 100_000 });
  assert.deepEqual([text.length, text.slice(0, 8), text.slice(-8)], [
    136_566,
    "VMSa1d8R",
    "Ft95s25c",
  ]);
  assert.throws(() => deB58(text), RangeError);
  assert.deepEqual(deB58(text, { maxBytes: 100_000 }), bytes);
});

Deno.test("a version is one byte or several", () => {
  const text = encodeChecked(Uint8Array.of(4, 136), [1, 2]);
  assert.deepEqual(decodeChecked(text, { versionLength: 2 }), {
    version: Uint8Array.of(4, 136),
    payload: Uint8Array.of(1, 2),
  });
  assert.deepEqual(decodeChecked(text).version, Uint8Array.of(4));
  assert.throws(() => decodeChecked("3QJmnh"), { code: "length" });
  assert.throws(() => encodeChecked("1", []), TypeError);
});

Deno.test("encodeChecked honours a charset, as the codec does", () => {
  const text = encodeChecked(5, "é", { charset: "utf-16le" });
  assert.equal(text, base58check.encode([5, 0xe9, 0]));
});

Deno.test("a hash may itself use xenc", () => {
  const codec = createBase58check((data) => {
    base58.decodeText(base58.encode("ÿ".repeat(30)));
    return createHash("sha256").update(data).digest();
  });
  const target = new Uint8Array(20);
  const text = target.subarray(0, codec.encodeInto("pebbles", target));
  assert.equal(String.fromCharCode(...text), base58check.encode("pebbles"));
  assert.equal(codec.decodeText(base58check.encode("pebbles")), "pebbles");
});

Deno.test("white space in a long text does not count, nor move a fault", () => {
  const bytes = new Uint8Array(20_000).fill(7);
  const spaced = [...enB58(bytes)].join(" ");
  const options = { mode: "loose", maxBytes: bytes.length };
  assert.deepEqual(deB58(spaced, options), bytes);
  assert.throws(() => deB58(`${spaced}0 O`, options), { index: spaced.length });
  assert.throws(() => deB58(`${spaced}${" z".repeat(9)}`, options), RangeError);
});

Deno.test("a hash that is no SHA-256 is refused", () => {
  assert.throws(() => createBase58check(undefined), TypeError);
  assert.throws(
    () => createBase58check(() => Promise.resolve()).encode([1]),
    TypeError,
  );
});
