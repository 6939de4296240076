// @ts-nocheck: tests need no types.
import * as invlex from "@x/invlex";
import fc from "fast-check";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { integer, testVectors } from "../tests/vectors.ts";

const { createInvlex, decode, encode } = invlex;

testVectors("invlex", {
  encode: (value, base) => invlex["base" + base].encode(integer(value)),
  decode: (key, base) => invlex["base" + base].decode(key),
}, { 'encode["9007199254740992",16]': "mdfffffffffffff" });

Deno.test("keys sort as their values do, in either order", () => {
  const options = fc.record({
    alphabet: fc.constantFrom(16, 62, "abcé中🌑🌓🌕🌗🌘"),
    order: fc.constantFrom("ascending", "descending"),
  });
  const values = fc.oneof(fc.bigInt(0n, 300n), fc.bigInt(0n, 10n ** 26n - 1n));
  fc.assert(
    fc.property(options, values, values, (options, a, b) => {
      const { encode, decodeBigInt } = createInvlex(options);
      assert.equal(decodeBigInt(encode(a)), a);
      assert.equal(
        encode(a) < encode(b),
        options.order === "ascending" ? a < b : a > b,
      );
    }),
    { seed: 1, numRuns: rounds(500) },
  );
});

Deno.test("a key holds 26 digits", () => {
  assert.equal(encode(16n ** 26n - 1n), "a" + "0".repeat(26));
  assert.throws(() => encode(16n ** 26n), RangeError);
  assert.throws(() => decode(encode(2n ** 53n)), { code: "overflow" });
});

Deno.test("a value has one key", () => {
  for (
    const [key, code, index] of [
      ["yff", "length"],
      ["", "length"],
      ["zF", "character", 1],
      ["Zf", "prefix", 0],
      ["{", "prefix", 0],
    ]
  ) {
    assert.throws(() => decode(key), { code, index });
  }
  assert.throws(() => createInvlex({ order: "ascending" }).decode("b01"), {
    code: "length",
  });
  assert.throws(() => createInvlex({ order: "up" }), RangeError);
  assert.throws(() => createInvlex({ alphabet: "\uff21🌲" }), RangeError);
});
