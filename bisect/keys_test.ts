import { isKey, keyBetween, keysBetween } from "@x/bisect/keys";
import fc from "fast-check";
import assert from "node:assert/strict";
import { insertKeys, PATTERNS } from "../tests/key_patterns.ts";
import { integerAt, writeInteger } from "./key_code.ts";

function assertAscending(keys) {
  keys.forEach((key, i) => {
    assert.ok(isKey(key) && /^[0-9a-z]+$/.test(key), key);
    if (i) assert.ok(keys[i - 1] < key, `${keys[i - 1]} < ${key}`);
  });
}

for (const [name, [longest, place]] of Object.entries(PATTERNS)) {
  Deno.test(`10,000 inserts ${name} stay within ${longest} characters`, () => {
    const keys = insertKeys(keyBetween, place(), 10_000);
    assertAscending(keys);
    assert.ok(keys.every((key) => key.length <= longest));
  });
}

Deno.test("no order of halvings costs more than a character for three inserts", () => {
  const halve = (before, after, inserts) => {
    const key = keyBetween(before, after);
    assert.ok(key.length <= 1 + inserts / 3, key);
    if (inserts === 16) return;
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
    { seed: 1, numRuns: 3000 },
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
  crypto.getRandomValues = (array) => array.fill(0xffffffff);
  try {
    assert.equal(
      keyBetween("i", "j", { jitter: true }),
      "iiz" + (2 ** 31 - 1).toString(36),
    );
    assert.deepEqual(keysBetween("i", "j", 3, { jitter: true }), [
      "iizzik0zje",
      "iizzik0zji",
      "iizzik0zjm",
    ]);
  } finally {
    delete crypto.getRandomValues;
  }
});

Deno.test("the jittered runs of offline clients do not interleave", () => {
  for (
    const [before, after] of [[], ["i"], [null, "i"], ["i", "j"], ["a", "p"]]
  ) {
    for (let round = 0; round < 40; round++) {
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
  assert.throws(() => keyBetween(0), TypeError);
  assert.throws(() => keysBetween(null, null, -1), RangeError);
});
