// @ts-nocheck: tests need no types.
import { DecodeError, decodeVlq, encodeVlq } from "@x/varint/vlq";
import fc from "fast-check";
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import * as vlq from "vlq";
import { rounds } from "../tests/effort.ts";

Deno.test("known values", () => {
  for (
    const [values, text] of [
      [[], ""],
      [[0, 1, -1, 15, -15], "ACDef"],
      [[16, -16, 511, 512], "gBhB+fggB"],
      [[123, 456, 789], "2HwcqxB"],
      [[2 ** 31 - 1], "+/////D"],
      [[2 ** 31], "ggggggE"],
      [[-(2 ** 31)], "hgggggE"],
      [[2 ** 53 - 1, 1 - 2 ** 53], "+/////////P//////////P"],
    ]
  ) {
    assert.equal(encodeVlq(values), text);
    assert.deepEqual(decodeVlq(text), values);
  }
});

Deno.test("agrees with vlq on 32 bits, each reading the other's text", () => {
  fc.assert(
    fc.property(fc.array(fc.integer()), (values) => {
      assert.deepEqual(decodeVlq(vlq.encode(values)), values);
      assert.deepEqual(vlq.decode(encodeVlq(values)), values);
      const plain = values.filter((value) => value !== -(2 ** 31));
      assert.equal(encodeVlq(plain), vlq.encode(plain));
    }),
    { seed: 1, numRuns: rounds(500), examples: [[[-(2 ** 31)]]] },
  );
});

Deno.test("every safe integer comes back", () => {
  fc.assert(
    fc.property(fc.array(fc.maxSafeInteger()), (values) => {
      assert.deepEqual(decodeVlq(encodeVlq(values)), values);
    }),
    { seed: 1, numRuns: rounds(500) },
  );
});

Deno.test("zero has no sign, and may be overlong", () => {
  assert.equal(encodeVlq([-0]), "A");
  assert.deepEqual(decodeVlq("gAB"), [0, -(2 ** 31)]);
});

Deno.test("any count of zero digits may pad a value", () => {
  assert.deepEqual(decodeVlq("iggggggggggA"), [1]);
  assert.deepEqual(decodeVlq("j" + "g".repeat(300) + "AC"), [-1, 1]);
});

Deno.test("a long list is written whole, though its getters write others", () => {
  const values = Array.from({ length: 20_000 }, (_, i) => i * (i % 7 - 3) + 0);
  const busy = new Proxy(values, {
    get: (list, key) => encodeVlq([9, 9]) && list[key],
  });
  assert.ok(encodeVlq(busy) === vlq.encode(values));
});

Deno.test("bad text has its code and index", () => {
  for (
    const [text, code, index] of [
      ["AAg", "length", 2],
      ["A=", "character", 1],
      ["Ag-", "character", 2],
      ["A\u0141", "character", 1],
      ["AggggggggggQ", "overflow", 1],
      ["hgggggggggQ", "overflow", 0],
      ["gggggggggggB", "overflow", 0],
      ["A" + "g".repeat(300) + "B", "overflow", 1],
      ["A" + "g".repeat(300), "length", 1],
    ]
  ) assert.throws(() => decodeVlq(text), { code, index }, text);
  assert.throws(() => decodeVlq("="), DecodeError);
  assert.throws(() => decodeVlq("AAAA;CA"), { index: 4, advice: /split/ });
  assert.throws(() => decodeVlq([65]), TypeError);
});

Deno.test("values are one number, or a list of any realm", () => {
  for (const values of [16, ...runInNewContext("[[16], Int32Array.of(16)]")]) {
    assert.equal(encodeVlq(values), "gB");
  }
  for (const value of [0.5, NaN, 2 ** 53]) {
    assert.throws(() => encodeVlq([0, value]), {
      name: "RangeError",
      message: /index 1/,
    });
  }
  for (const values of ["", "12", null, undefined, {}, ["1"], [1n], [[1]]]) {
    assert.throws(() => encodeVlq(values), TypeError);
  }
});
