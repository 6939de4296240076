// @ts-nocheck: tests need no types.
import { baseX, integerCodec } from "@x/radix";
import { BASE32 } from "@x/rfc4648";
import assert from "node:assert/strict";
import { fromHex } from "../../tests/vectors.ts";
import { withinCap } from "./bigint.ts";
import { widthFor } from "./digits.ts";
import { conversion, rebase, sourceLimbs } from "./weights.ts";

Deno.test("the worked example of weights.ts holds", () => {
  const table = conversion(100, 16);
  sourceLimbs().set([34, 12]);
  assert.equal(rebase(table, 2), 3);
  assert.deepEqual([...table.target.subarray(0, 3)], [2, 13, 4]);
});

Deno.test("the number that makes a column largest, or least, is still exact", () => {
  const valueOf = (limbs, base) =>
    limbs.reduceRight((sum, limb) => sum * BigInt(base) + BigInt(limb), 0n);
  for (const base of [2, 3, 58 ** 4, 63 ** 4, 64 ** 4, 65_537]) {
    for (const [from, to] of [[base, 2 ** 24], [2 ** 24, base]]) {
      const table = conversion(from, to);
      const { rows, weights, target } = table;
      assert.ok(rows >= 20 && (rows - 1) * from * to / 2 < 2 ** 53);
      rebase(table, rows - 1); // fills the table
      for (const column of [0, 1, 2, 17]) {
        for (const sign of [1, -1]) {
          const limbs = [
            ...weights.subarray(rows * column, rows * (column + 1) - 1),
          ]
            .map((weight) => Math.sign(weight) === sign ? from - 1 : 0);
          sourceLimbs().set(limbs);
          const used = rebase(table, limbs.length);
          assert.equal(
            valueOf(target.subarray(0, used), to),
            valueOf(limbs, from),
          );
        }
      }
    }
  }
});

Deno.test("baseX agrees with BigInt on both sides of the change of method", () => {
  for (const base of [2, 3, 17, 32, 36]) {
    for (let size = 1; size < 320; size++) {
      for (
        const bytes of [
          new Uint8Array(size).fill(255),
          new Uint8Array(size).fill(1, 0, 1),
        ]
      ) {
        const text = BigInt("0x" + bytes.toHex()).toString(base);
        const { encode, decode } = baseX(base);
        assert.equal(encode(bytes), text);
        assert.deepEqual(decode(text), bytes);
      }
    }
  }
  assert.equal(baseX(BASE32).encode([255]), "H7");
});

Deno.test("a long number keeps the zeros inside it", () => {
  for (const base of [2, 10, 58, 64, 85, 5000]) {
    const { encode, decode } = baseX(base);
    const { encode: spell } = integerCodec(base);
    const [zero, one, top] = [0, 1, base - 1].map((digit) => spell(digit));
    for (let bits = 700; bits < 4000; bits += 37) {
      const count = Math.ceil(bits / Math.log2(base));
      const power = BigInt(base) ** BigInt(count);
      for (
        const [value, text] of [
          [power - 1n, top.repeat(count)],
          [power, one + zero.repeat(count)],
          [power + 1n, one + zero.repeat(count - 1) + one],
        ]
      ) {
        const hex = value.toString(16);
        const bytes = fromHex((hex.length % 2 ? "000" : "00") + hex);
        assert.equal(spell(value), text);
        assert.equal(encode(bytes), zero + text);
        assert.deepEqual(decode(zero + text), bytes);
      }
    }
    assert.equal(encode(new Uint8Array(500)), zero.repeat(500));
  }
});

Deno.test("a width is exact where a logarithm is too close to call", () => {
  // 3^190537 is within a millionth of 2^301994, and under it.
  assert.equal((3n ** 190537n).toString(2).length, 301994);
  assert.equal(widthFor(301994, 3), 190538);
  assert.equal(widthFor(40, 32), 8);
});

Deno.test("only the engine's cap is reported as the engine's cap", () => {
  assert.throws(() => withinCap(() => 1n << 2n ** 40n), /limit for a BigInt/);
  assert.throws(() => withinCap(() => 1n / 0n), /Division by zero/);
  assert.throws(() => withinCap(() => BigInt(NaN)), /not an integer/);
});
