// @ts-nocheck: tests need no types.
import * as numstr from "@x/numstr";
import {
  BASE58,
  BASE62_LOWER_FIRST,
  BASE64_SORTED,
  BASE64_URL,
} from "@x/radix";
import fc from "fast-check";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { integer, REFUSED, testVectors } from "../tests/vectors.ts";

testVectors("utils-numstr", {
  ...numstr,
  bufferFromHexStr: numstr.bytesFromHex,
  convertCased: (text, from, to, alphabet) =>
    numstr.convert(text, alphabet.slice(0, from), alphabet.slice(0, to)),
}, {
  'isNumStr["1",37]': true,
  'convert["1",10,37]': "1",
  'bufferFromHexStr["12zz34"]': REFUSED,
});

testVectors("numradix", {
  ...numstr,
  stringifyBigInt: (value, base) =>
    numstr.stringifyBigInt(integer(value), base),
  encodeCustom: (value, alphabet) => numstr.convert(value, 10, alphabet),
  decodeCustom: numstr.parseBigInt,
  alphabet: (
    name,
  ) => ({ BASE62: BASE62_LOWER_FIRST, BASE58, BASE64URL: BASE64_URL }[name]),
}, { 'convert["1",10,37]': "1", 'isValid["1",37]': true });

Deno.test("counting and converting agree with BigInt", () => {
  const values = fc.oneof(fc.bigInt(), fc.bigInt(-40n, 40n));
  fc.assert(
    fc.property(values, fc.integer({ min: 2, max: 36 }), (value, base) => {
      const text = value.toString(base);
      assert.equal(numstr.incInt(text, base), (value + 1n).toString(base));
      assert.equal(numstr.decInt(text, base), (value - 1n).toString(base));
      if (value < 0n) return;
      const got = [numstr.toBin, numstr.toOct, numstr.toDec, numstr.toHex].map((
        to,
      ) => to(` ${text}\n`, base));
      assert.deepEqual(got, [2, 8, 10, 16].map((to) => value.toString(to)));
    }),
    { seed: 1, numRuns: rounds(500) },
  );
});

Deno.test("digits that the carry does not reach keep their case", () => {
  assert.equal(numstr.incInt("0AbF", 16), "Ac0");
  assert.equal(numstr.incInt("aBC", 16), "aBd");
  assert.equal(numstr.decInt("-Ab", 16), "-Ac");
});

Deno.test("a symbol is never taken for a sign, a point or white space", () => {
  assert.equal(numstr.incInt("-z", BASE64_SORTED), "0-");
  assert.throws(() => numstr.decInt("-", BASE64_SORTED), RangeError);
  assert.equal(numstr.isNumStr(".", ".x", true), true);
  assert.equal(numstr.isNumStr("-", "-x"), true);
  assert.equal(numstr.parseBigInt("\nx ", " x"), 2n);
  assert.equal(numstr.incChar("no", ["no", "yes"]), "yes");
  assert.equal(numstr.charToVal("🌓", "🌑🌓"), 1);
});

Deno.test("an index counts what was trimmed", () => {
  assert.throws(() => numstr.parseBigInt("  1x", 10), {
    code: "character",
    index: 3,
  });
  assert.throws(() => numstr.incInt("-1x"), { code: "character", index: 2 });
  assert.throws(() => numstr.bytesFromHex(" 0x1 g"), {
    code: "character",
    index: 5,
  });
});

Deno.test("bad arguments are refused", () => {
  for (
    const call of [
      () => numstr.toHex(1.5),
      () => numstr.toHex(-1),
      () => numstr.toHex(2 ** 53),
      () => numstr.convert(1, 1, 10),
      () => numstr.isValid("1", 1),
      () => numstr.toSci("1", NaN),
      () => numstr.format("1", { groupSize: -1 }),
    ]
  ) assert.throws(call, RangeError);
  assert.throws(() => numstr.valToChar("length"), TypeError);
  assert.throws(() => numstr.incChar("12"), { code: "length" });
  assert.throws(() => numstr.roundInt("-"), { code: "length" });
});

Deno.test("every conversion takes maxBytes", () => {
  const { convert, toBin, toDec, toHex, toOct } = numstr;
  const toBase3 = (text, from, options) => convert(text, from, 3, options);
  for (const to of [toBin, toOct, toDec, toHex, toBase3]) {
    assert.equal(to("255", 10, { maxBytes: 1 }), to("255", 10));
    assert.throws(
      () => to("256", 10, { maxBytes: 1 }),
      /^RangeError.*maxBytes/,
    );
  }
});

Deno.test("white space is trimmed promptly in the largest base", () => {
  const space = " \t".repeat(5000);
  assert.equal(numstr.parseBigInt(space + "10" + space, 65_536), 65_536n);
});
