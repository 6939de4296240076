// @ts-nocheck: tests need no types.
import { base32crockford } from "@scure/base";
import {
  crockford,
  crockfordInteger,
  deC32,
  decode32,
  decode41,
  decodeDate,
  enC32,
  encode32,
  encode41,
  encodeDate,
  parityCodec,
} from "@x/crockford";
import { group } from "@x/radix";
import fc from "fast-check";
import assert from "node:assert/strict";
import { testTexts, testTwins } from "../tests/faults.ts";
import { integer, testVectors } from "../tests/vectors.ts";

testTexts(crockford, [
  ["9Ijp-rv3f-4Ox2j", "character@1", "48656c6c6f203a29"],
  ["Z W", "character@1", "character@1", "ff"],
  ["ZX", "trailing-bits@1", "trailing-bits@1", "ff"],
  ["ZW0", "length@2"],
  ["ZW======", "character@2"],
  ["UU", "character@0"],
  ...["\u0131", "\xdf", "\u212a"].map((
    letter,
  ) => ["0" + letter, "character@1"]),
]);

testVectors("crockford-base32", {
  encode: (value, { checksum, split }) =>
    group(
      crockfordInteger({ check: checksum }).encode(integer(value)),
      split ?? 99,
      "-",
    ),
  decode: (text, { checksum }) =>
    crockfordInteger({ check: checksum }).decodeBigInt(text),
});

testVectors("encode32", {
  encode: (value) => crockfordInteger().encode(value),
  decode: (text) => crockfordInteger().decodeBigInt(text),
  encodeFixed: (value, bits) =>
    ({ 32: encode32, 41: encode41 }[bits] ?? parityCodec(bits).encode)(value),
  decodeFixed: (text, bits) =>
    ({ 32: decode32, 41: decode41 }[bits] ?? parityCodec(bits).decode)(text),
}, { 'decode["12-34"]': 34916 }); // Crockford allows hyphens

Deno.test("the byte form agrees with @scure/base, and has its spare bits behind", () => {
  fc.assert(
    fc.property(
      fc.uint8Array(),
      (bytes) => enC32(bytes) === base32crockford.encode(bytes),
    ),
    { seed: 1 },
  );
  assert.equal(enC32([...Array(15).fill(0), 1]), "0".repeat(25) + "4");
});

Deno.test("an integer's length leaves out hyphens and the check symbol", () => {
  const { encode, decode } = crockfordInteger({ length: 4, check: true });
  assert.equal(encode(1234), "016JD");
  assert.equal(decode("01-6J-D-"), 1234);
  assert.throws(() => decode("16JD"), { code: "length" });
  assert.throws(() => decode("016JE"), { code: "checksum" });
  assert.throws(() => decode("016J!"), { code: "character", index: 4 });
  assert.throws(() => decode("016J🌓"), { code: "character", index: 4 });
  assert.throws(() => encode(32 ** 4), RangeError);
});

Deno.test("parity is the XOR of the spare-sized groups, at any width", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 130 }),
      fc.bigInt(0n, 2n ** 130n),
      (bits, any) => {
        const value = BigInt.asUintN(bits, any);
        const spare = BigInt((5 - bits % 5) % 5);
        let parity = 0n;
        for (let rest = value; spare && rest; rest >>= spare) {
          parity ^= rest %
            (1n << spare);
        }
        const { encode, decodeBigInt } = parityCodec(bits);
        const plain = crockfordInteger({ length: Math.ceil(bits / 5) });
        assert.equal(encode(value), plain.encode(value << spare | parity));
        assert.equal(decodeBigInt(encode(value)), value);
        if (spare) {
          assert.throws(
            () => decodeBigInt(plain.encode(value << spare | parity ^ 1n)),
            { code: "checksum" },
          );
        }
        assert.throws(() => encode(1n << BigInt(bits)), RangeError);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

Deno.test("parity codes take another alphabet, and aliases", () => {
  const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
  assert.equal(parityCodec(8, { alphabet }).encode(255), "74");
  assert.equal(parityCodec(5, { alphabet }).decode("b"), 1);
  assert.equal(
    parityCodec(5, { alphabet, aliases: { B: "8" } }).decode("8"),
    1,
  );
  assert.equal(
    parityCodec(5, { alphabet: alphabet.replace("7", "b") }).decode("b"),
    31,
  );
  assert.throws(
    () => parityCodec(5, { alphabet, aliases: { b: "8" } }),
    RangeError,
  );
  assert.throws(() => parityCodec(5, { alphabet, aliases: { B: "ß" } }), {
    name: "RangeError",
    message: /ASCII/,
  });
  assert.throws(() => parityCodec(8, { alphabet: 31 }), RangeError);
  assert.throws(() => parityCodec(0), RangeError);
});

Deno.test("dates are the 41-bit form of their milliseconds", () => {
  assert.equal(encodeDate(new Date(1700000000000)), "RQKZ5D004");
  assert.deepEqual(decodeDate("RQKZ5D004"), new Date(1700000000000));
  const before = Date.now();
  assert.ok(decodeDate(encodeDate()).getTime() >= before);
  for (const date of [-1, "2040-01-01", NaN]) {
    assert.throws(() => encodeDate(new Date(date)), RangeError);
  }
});

testTwins(crockford, enC32, deC32);
