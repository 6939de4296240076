// @ts-nocheck: tests need no types.
import { isKey, keyBetween, keysBetween } from "@x/bisect/keys";
import fc from "fast-check";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { insertKeys, PATTERNS } from "../tests/key_patterns.ts";
import { integerAt, writeInteger } from "./key_code.ts";

const longestOf = (keys) => Math.max(...keys.map((key) => key.length));

function assertAscending(keys) {
  keys.forEach((key, i) => {
    assert.ok(isKey(key) && /^[0-9a-z]+$/.test(key), key);
    if (i) assert.ok(keys[i - 1] < key, `${keys[i - 1]} < ${key}`);
  });
}

for (const [name, [longest, place]] of Object.entries(PATTERNS)) {
  // In the middle gap keys grow steadily, so fewer inserts show as much.
  const count = name === "in the middle gap" ? rounds(10_000) : 10_000;
  Deno.test(`10,000 inserts ${name} stay within ${longest} characters`, () => {
    const keys = insertKeys(keyBetween, place(), count);
    assertAscending(keys);
    assert.ok(longestOf(keys) <= longest * count / 10_000);
  });
}

const jittered = (before, after) => keyBetween(before, after, { jitter: true });

Deno.test("jitter adds 7 characters, however many of the keys have it", () => {
  for (const [name, [, place]] of Object.entries(PATTERNS)) {
    const count = name === "in the middle gap" ? 200 : rounds(10_000);
    const keys = insertKeys(jittered, place(), count);
    assertAscending(keys);
    assert.deepEqual(
      keys.map((key) => key.slice(0, -7)),
      insertKeys(keyBetween, place(), count),
      name,
    );
  }
});

Deno.test("keys stay short where two clients meet again and again", () => {
  let bounds = ["i", "m"];
  for (let meeting = 0; meeting < 100; meeting++) {
    const picked = [jittered(...bounds), jittered(...bounds)].sort();
    assertAscending([bounds[0], ...picked, bounds[1]]);
    bounds = picked;
  }
  // It is about 80. A new jitter for each meeting would make it 700.
  assert.ok(longestOf(bounds) < 140, `${bounds}`);
});

Deno.test("keys between those whose jitter starts with z stay short", () => {
  const bounds = ["izk3f9x2", "jz08b1qm"];
  const between = (a, b) => jittered(a ?? bounds[0], b ?? bounds[1]);
  const keys = insertKeys(between, PATTERNS["at random places"][1](), 1000);
  assertAscending([bounds[0], ...keys, bounds[1]]);
  assert.ok(longestOf(keys) <= 28, `${longestOf(keys)}`);
});

Deno.test("a key fits before a long path of least integers", () => {
  const path = "0000000".repeat(100_000);
  assert.ok(keyBetween(null, path + "i") === path + "e");
  assert.ok(keyBetween("i", `i${path}0000001`) === `i${path}0000000i`);
});

Deno.test("no order of halvings costs more than a character for three inserts", () => {
  const depth = Math.log2(rounds(2 ** 16));
  const halve = (before, after, inserts) => {
    const key = keyBetween(before, after);
    assert.ok(key.length <= 1 + inserts / 3, key);
    if (inserts === depth) return;
    halve(before, key, inserts + 1);
    halve(key, after, inserts + 1);
  };
  halve(null, null, 1);
});

Deno.test("integers have the text that docs/key-format.md gives them", () => {
  for (
    const [value, text] of [
      [-2178510127, "0000001"],
      [-1727792, "10000"],
      [-48176, "2000"],
      [-1520, "300"],
      [-224, "40"],
      [-9, "9z"],
      [-8, "a"],
      [0, "i"],
      [7, "p"],
      [8, "q0"],
      [223, "vz"],
      [224, "w00"],
      [1520, "x000"],
      [48176, "y0000"],
      [1727792, "z000000"],
      [2178510127, "zzzzzzz"],
    ]
  ) {
    assert.equal(writeInteger(value), text);
    assert.equal(integerAt(text, 0), value);
  }
});

Deno.test("keys are the ones that docs/key-format.md lists", () => {
  for (
    const [before, after, key] of [
      [null, null, "i"],
      ["i", null, "m"],
      ["m", null, "q0"],
      [null, "i", "e"],
      ["i", "m", "k"],
      ["i", "j", "ii"],
      ["i", "ii", "ie"],
      ["ii", "j", "im"],
      ["iq0e", null, "m"],
      ["zzzzzzz", null, "zzzzzzzi"],
      [null, "0000001", "0000000i"],
      [null, "0000000i", "0000000e"],
    ]
  ) assert.equal(keyBetween(before, after), key);
  assert.deepEqual(keysBetween("i", "m", 3), ["j", "k", "l"]);
  assert.deepEqual(keysBetween("i", "m", 4), ["ic", "ig", "ik", "io"]);
});

Deno.test("there is room beside and between any keys, at the edges too", () => {
  const integers = fc.constantFrom(
    "0000000",
    "0000001",
    "0000002",
    "9z",
    "a",
    "i",
    "j",
    "p",
    "q0",
    "0000004",
    "0zik0zk",
    "0zik0zl",
    "0zik0zs",
    "q4",
    "qv",
    "qw",
    "zzzzzzy",
    "zzzzzzz",
  );
  const bounds = fc.option(
    fc.array(integers, { minLength: 1, maxLength: 3 }).map((path) =>
      path.join("")
    ).filter(isKey),
  );
  fc.assert(
    fc.property(
      bounds,
      bounds,
      fc.nat(9),
      fc.boolean(),
      (before, after, count, jitter) => {
        if (before && after && before >= after) {
          return assert.throws(
            () => keysBetween(before, after, count),
            RangeError,
          );
        }
        const keys = keysBetween(before, after, count, { jitter });
        assert.equal(keys.length, count);
        assert.deepEqual(
          [keyBetween(before, after)],
          keysBetween(before, after, 1),
        );
        assertAscending([before, ...keys, after].filter(Boolean));
        assertAscending(
          [before, keyBetween(before, after, { jitter }), after].filter(
            Boolean,
          ),
        );
      },
    ),
    { seed: 1, numRuns: rounds(3000) },
  );
});

Deno.test("respacing a list gives short keys", () => {
  const keys = keysBetween(null, null, 10_000);
  assertAscending(keys);
  assert.ok(keys.every((key) => key.length <= 4));
});

Deno.test("jitter adds 31 bits", () => {
  assert.ok(
    new Set(
      Array.from({ length: 100 }, () => keyBetween("i", "j", { jitter: true })),
    ).size > 98,
  );
  // The least and the greatest draw, and the middle half of a wide gap.
  for (
    const [word, jitter, place] of [
      [0, "0zik0zk", "0002s00"],
      [0xffffffff, "0000001", "0008bzz"],
    ]
  ) {
    crypto.getRandomValues = (array) => array.fill(word);
    try {
      assert.equal(jittered("i", "j"), "ii" + jitter);
      assert.equal(jittered("i0000000i", "i000b400"), "i" + place + jitter);
      assert.deepEqual(
        keysBetween("i", "j", 3, { jitter: true }),
        ["e", "i", "m"].map((key) => "ii" + jitter + key),
      );
    } finally {
      delete crypto.getRandomValues;
    }
  }
});

Deno.test("the jittered runs of offline clients do not interleave", () => {
  for (
    const [before, after] of [[], ["i"], [null, "i"], ["i", "j"], ["a", "p"]]
  ) {
    for (let round = 0; round < rounds(40); round++) {
      const runs = [5, 5, 1, 2, 70].map((count) =>
        keysBetween(before, after, count, { jitter: true })
      );
      runs.push([keyBetween(before, after, { jitter: true })]);
      const merged = runs.flat().sort();
      assertAscending([before, ...merged, after].filter(Boolean));
      for (const run of runs) {
        const start = merged.indexOf(run[0]);
        assert.deepEqual(merged.slice(start, start + run.length), run);
      }
    }
  }
});

Deno.test("what is no key is refused", () => {
  for (
    const [text, code] of [
      ["", "length"],
      ["q", "length"],
      ["i0000000", "length"],
      ["I", "character"],
      ["i.", "character"],
    ]
  ) {
    assert.equal(isKey(text), false);
    assert.throws(() => keyBetween(text), { code });
    assert.throws(() => keyBetween(null, text), { code });
  }
  assert.throws(() => keyBetween("k", "k"), /^RangeError.*repairKeys/);
  assert.throws(() => keyBetween("m", "k"), /^RangeError.*lower one first/);
  assert.throws(() => keyBetween(0), TypeError);
  assert.throws(() => keysBetween(null, null, -1), RangeError);
});
