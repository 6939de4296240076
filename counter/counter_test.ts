// @ts-nocheck: tests need no types.
import * as positional from "@x/counter";
import fc from "fast-check";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { integer, testVectors } from "../tests/vectors.ts";

const { createCounter } = positional;
const bijective = createCounter({ bijective: true });

testVectors("alphacounter-v2", {
  ...positional,
  from: (value, pad) => positional.fromNumber(integer(value), pad),
  fromHex: (hex, pad) => positional.fromNumber(BigInt("0x" + hex), pad),
  to: positional.toBigInt,
});

// With a pad, version 1 counts by position.
const version1 = (pad) => pad ? positional : bijective;
testVectors("alphacounter-v1", {
  inc: (counter, pad) => version1(pad).inc(counter, pad),
  from: (value, pad) => version1(pad).fromNumber(value, pad),
  to: (counter, padded) => version1(padded).toBigInt(counter),
  invert: (counter, pad) => version1(pad).invert(counter, pad),
  compare: bijective.compare,
}, { 'inc["zz",2]': "100" });

Deno.test("bijective A-Z is spreadsheet columns", () => {
  const { fromNumber } = createCounter({
    alphabet: "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    bijective: true,
  });
  assert.deepEqual([25, 26, 701, 702, 1377, 1378].map((n) => fromNumber(n)), [
    "Z",
    "AA",
    "ZZ",
    "AAA",
    "AZZ",
    "BAA",
  ]);
});

Deno.test("stepping, comparing and numbering agree in any alphabet", () => {
  const counters = fc.record({
    alphabet: fc.constantFrom("01", 36, "aé🌑", ["a", "ba", "bb"]),
    bijective: fc.boolean(),
  });
  const values = fc.oneof(
    fc.bigInt(0n, 50n),
    fc.bigInt(0n, 2n ** 200n),
    fc.bigInt(2n ** 53n - 3n, 2n ** 53n + 3n),
  );
  fc.assert(
    fc.property(counters, values, values, (options, a, b) => {
      const { inc, dec, compare, fromNumber, toNumber, toBigInt, invert } =
        createCounter(options);
      const text = fromNumber(a);
      assert.equal(toBigInt(text), a);
      assert.equal(inc(text), fromNumber(a + 1n));
      assert.equal(dec(inc(text)), text);
      assert.equal(compare(text, fromNumber(b)), Math.sign(Number(a - b)));
      assert.equal(invert(invert(text)), text);
      if (a < 2n ** 53n) assert.equal(toNumber(text), Number(a));
      else {assert.throws(() => toNumber(text), {
          code: "overflow",
          message: /toBigInt/,
        });}
    }),
    { seed: 1, numRuns: rounds(1000) },
  );
});

Deno.test("bad counters and options are refused", () => {
  for (
    const call of [
      () => bijective.dec("0"),
      () => bijective.inc("0", 1),
      () => bijective.fromNumber(1, 4),
      () => positional.dec(""),
      () => positional.inc("0", -1),
      () => positional.inc("00", 1.5),
      () => positional.fromNumber(NaN),
      () => createCounter({ alphabet: "ba" }),
      () => createCounter({ alphabet: "\uff21🌲" }),
      () => createCounter({ alphabet: "🌲\uff21" }),
    ]
  ) assert.throws(call, RangeError);
  assert.throws(() => positional.inc("!0"), { code: "character", index: 0 });
  assert.throws(() => positional.inc("\u01410"), {
    code: "character",
    index: 0,
  });
  assert.throws(() => positional.compare("1", "22!"), {
    code: "character",
    index: 2,
  });
  assert.throws(() => positional.toNumber(""), { code: "length" });
  assert.throws(() => positional.inc(5), TypeError);
});

Deno.test("a counter of any length steps", () => {
  assert.ok(positional.inc("z".repeat(300_000)) === "1" + "0".repeat(300_000));
});

Deno.test("maxBytes limits the numbers of a counter, both ways", () => {
  const { fromNumber, toBigInt, toNumber } = createCounter({ maxBytes: 1 });
  assert.equal(toNumber(fromNumber(255)), 255);
  for (
    const call of [
      () => fromNumber(256),
      () => toNumber("48"),
      () => toBigInt("48"),
    ]
  ) {
    assert.throws(call, /^RangeError.*maxBytes/);
  }
  assert.throws(() => createCounter({ maxBytes: -1 }), RangeError);
});

Deno.test("no function pads a bijective counter", () => {
  const { inc, dec, invert, fromNumber } = createCounter({ bijective: true });
  for (const pad of [inc, dec, invert]) {
    assert.throws(() => pad("5", 3), /^RangeError.*bijective/);
  }
  assert.throws(() => fromNumber(5, 3), /^RangeError.*bijective/);
});
