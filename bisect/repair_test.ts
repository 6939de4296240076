// @ts-nocheck: tests need no types.
import * as fractional from "@x/bisect/fractional";
import { isKey, keysBetween, repairKeys } from "@x/bisect/keys";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { pick, seeded } from "../tests/random.ts";

function fractionalKind(...digits) {
  return {
    repair: (keys) => fractional.repairKeys(keys, ...digits),
    isKey: (key) => fractional.isKey(key, ...digits),
    between: (a, b, n) => fractional.generateNKeysBetween(a, b, n, ...digits),
  };
}

const KINDS = {
  "keys": { repair: repairKeys, isKey, between: keysBetween },
  "fractional keys": fractionalKind(),
  "decimal fractional keys": fractionalKind("0123456789"),
  "binary fractional keys": fractionalKind("01", fractional.BASE_52_DIGITS),
};

/** How many keys can be kept, by trying each after each. */
function mostAscending(keys) {
  const counts = [];
  for (const key of keys) {
    counts.push(1 + Math.max(0, ...counts.filter((_, i) => keys[i] < key)));
  }
  return Math.max(0, ...counts);
}

/** Repairs `keys`, holds the result to the laws, and counts those kept. */
function countKept({ repair, isKey }, keys) {
  const old = new Set(keys);
  const repaired = repair(Object.freeze(keys));
  assert.equal(repaired.length, keys.length);
  repaired.forEach((key, i) => {
    assert.ok(isKey(key) && (i === 0 || repaired[i - 1] < key), key);
    assert.ok(key === keys[i] || !old.has(key), `${key} is taken`);
  });
  return repaired.filter((key, i) => key === keys[i]).length;
}

for (const [name, kind] of Object.entries(KINDS)) {
  Deno.test(`a repair of ${name} changes the fewest, and takes no old one`, () => {
    const random = seeded(1);
    // These are the keys that a repair is likeliest to want for itself.
    const whole = kind.between(null, null, 5);
    const pool = [
      ...whole,
      ...[1, 2, 3].flatMap((count) => kind.between(whole[1], whole[2], count)),
      ...[null, undefined, "", "?"],
    ];
    for (let round = 0; round < rounds(4000); round++) {
      const keys = Array.from({ length: random(12) }, () => pick(random, pool));
      assert.equal(
        countKept(kind, keys),
        mostAscending(keys.filter((key) => key && key !== "?")),
        JSON.stringify(keys),
      );
    }
  });

  Deno.test(`a long list of ${name} is repaired`, () => {
    const keys = kind.between(null, null, rounds(16_000));
    assert.equal(countKept(kind, keys), keys.length);
    assert.equal(countKept(kind, keys.toReversed()), 1);
    assert.equal(countKept(kind, keys.map(() => keys[0])), 1);
    assert.equal(
      countKept(kind, keys.flatMap((key) => [key, key])),
      keys.length,
    );
  });
}

Deno.test("of items that share a key, the first keeps it", () => {
  assert.deepEqual(repairKeys(["i", "i", "i", "m"]), ["i", "j", "k", "m"]);
  assert.deepEqual(repairKeys(Array(3)), ["e", "i", "m"]);
});

Deno.test("fractional keys with no room beside them are replaced", () => {
  assert.deepEqual(
    fractional.repairKeys(["A" + "0".repeat(26), "a0V0", "a0V00", "a1"]),
    ["a0", "a0V0", "a0l", "a1"],
  );
});

Deno.test("what is no list of strings is refused", () => {
  for (const repair of [repairKeys, fractional.repairKeys]) {
    for (const keys of ["im", undefined, new Set(["i"]), [1], [{}]]) {
      assert.throws(() => repair(keys), TypeError);
    }
  }
  assert.throws(() => fractional.repairKeys([], "10"), RangeError);
});
