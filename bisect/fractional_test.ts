// @ts-nocheck: tests need no types.
import {
  BASE_52_DIGITS,
  BASE_62_DIGITS,
  generateKeyBetween,
  generateNKeysBetween,
  isKey,
} from "@x/bisect/fractional";
import * as version4 from "fractional-indexing";
import * as version3 from "fractional-indexing-3";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { insertKeys, PATTERNS } from "../tests/key_patterns.ts";
import { pick, seeded } from "../tests/random.ts";

const DECIMAL = "0123456789";
const PRINTABLE = String.fromCharCode(
  ...Array.from({ length: 95 }, (_, i) => 32 + i),
);

/** The last two arguments. Version 3 shares a list if the heads are letters. */
const NOTATIONS = [
  [],
  [DECIMAL],
  [BASE_62_DIGITS],
  [undefined, "ABCDabcd"],
  ["¡¢£ÿ", "0123456789"],
  [DECIMAL, BASE_52_DIGITS],
  ["01", BASE_52_DIGITS],
  ["012", BASE_52_DIGITS],
  [PRINTABLE, BASE_52_DIGITS],
];

function assertAscending(keys) {
  keys.forEach((key, i) => {
    if (i) assert.ok(keys[i - 1] < key, `${keys[i - 1]} < ${key}`);
  });
}

const longestOf = (keys) => Math.max(...keys.map((key) => key.length));

for (
  const [pattern, longest] of Object.entries({
    "at the end": 4,
    "at the start": 4,
    "right after one key": 8,
    "right before one key": 8,
    "at random places": 12,
    "in runs of 50 at random places": 30,
  })
) {
  Deno.test(`10,000 inserts ${pattern} stay within ${longest} characters`, () => {
    const keys = insertKeys(generateKeyBetween, PATTERNS[pattern][1](), 10_000);
    assertAscending(keys);
    assert.ok(longestOf(keys) <= longest, `${longestOf(keys)}`);
  });
}

Deno.test("inserts beside any key of the original's stay short, in batches too", () => {
  const random = seeded(1);
  const old = ["in runs of 50 at random places", "right after one key"].map(
    (name) => insertKeys(version4.generateKeyBetween, PATTERNS[name][1](), 600),
  );
  for (let round = 0; round < rounds(60); round++) {
    const list = pick(random, old);
    const at = random(list.length - 1);
    const bounds = list.slice(at, at + 2);
    const [given, side] = [longestOf(bounds), random(2)];
    const count = pick(random, [1, 1, 2, 5, 100]);
    for (let made = 0; made < 2000; made += count) {
      const keys = generateNKeysBetween(...bounds, count);
      assertAscending([bounds[0], ...keys, bounds[1]]);
      assert.ok(longestOf(keys) <= given + 8, `${bounds} ${keys}`);
      bounds[side] = side ? keys[0] : keys.at(-1);
    }
  }
});

Deno.test("keys grow logarithmically in any base", () => {
  for (const [digits, longest] of [["01", 26], [DECIMAL, 10]]) {
    for (const pattern of ["right after one key", "right before one key"]) {
      const between = (a, b) =>
        generateKeyBetween(a, b, digits, BASE_52_DIGITS);
      const keys = insertKeys(between, PATTERNS[pattern][1](), 3000);
      assertAscending(keys);
      assert.ok(longestOf(keys) <= longest, `${longestOf(keys)}`);
    }
  }
});

for (const notation of NOTATIONS) {
  Deno.test(`clients of all versions share a list: ${JSON.stringify(notation)}`, () => {
    const ours = { generateKeyBetween, generateNKeysBetween };
    const hasLetters = !notation.length || notation[1] === BASE_52_DIGITS;
    const originals = hasLetters ? [version3, version4] : [version4];
    const random = seeded(1);
    const keys = [];
    let at = 0;
    for (let step = 0; step < rounds(1500); step++) {
      at = random(12)
        ? Math.min(at + random(2), keys.length)
        : pick(random, [0, keys.length, random(keys.length + 1)]);
      const [a, b] = [keys[at - 1] ?? null, keys[at] ?? null];
      const make = (client, count) =>
        count === 1
          ? [client.generateKeyBetween(a, b, ...notation)]
          : client.generateNKeysBetween(a, b, count, ...notation);
      const count = pick(random, [1, 1, 1, 0, 2, 7]);
      const made = make(pick(random, [ours, ours, ...originals]), count);
      assert.equal(made.length, count);
      if (a === null || b === null) {
        assert.deepEqual(make(ours, count), make(version4, count));
      }
      // The originals throw for a key that is not in their format.
      for (const key of made) {
        for (const client of originals) {
          client.generateKeyBetween(key, null, ...notation);
        }
      }
      keys.splice(at, 0, ...made);
    }
    assertAscending(keys);
  });
}

Deno.test("at the ends the keys are the original's, across heads and past the last", () => {
  for (const notation of [[], [DECIMAL], ["012", "ABCD"], ["01", "AB"]]) {
    // Few heads soon run out, and from there keys grow long.
    const count = notation[1] ? rounds(4000) : 4000;
    assert.deepEqual(
      generateNKeysBetween(null, null, count, ...notation),
      version4.generateNKeysBetween(null, null, count, ...notation),
    );
  }
  assert.deepEqual(
    generateNKeysBetween(null, "b05", 4000),
    version4.generateNKeysBetween(null, "b05", 4000),
  );
  const least = "A" + "0".repeat(26);
  for (const key of [least + "1", least + "0011", least + "V"]) {
    assert.equal(
      generateKeyBetween(null, key),
      version4.generateKeyBetween(null, key),
    );
  }
});

Deno.test("the least integer, which the original writes and then refuses, is not written", () => {
  const least = "A" + "0".repeat(26);
  const second = least.slice(0, -1) + "1";
  assert.equal(version4.generateKeyBetween(null, second), least);
  assert.equal(generateKeyBetween(null, second), least + "V");
  assert.equal(generateKeyBetween(least, second), least + "V");
  assert.throws(() => generateKeyBetween(null, least), RangeError);
});

Deno.test("a gap is halved until inserts crowd one side, and then stepped through", () => {
  for (
    const [a, b, key] of [
      [undefined, undefined, "a0"],
      ["a0", "a1", "a0V"],
      ["a1", "a0", "a0V"],
      ["a0", "a5", "a1"],
      ["a0", "a1V", "a1"],
      ["Zz", "a0", "ZzV"],
      ["a0z", "a1", "a0z1"],
      ["a0zz", "a1", "a0zz01"],
      ["a0", "a001", "a000V"],
      ["a0", "a000V", "a000Uz"],
    ]
  ) assert.equal(generateKeyBetween(a, b), key);
  assert.deepEqual(generateNKeysBetween("a1", "a0", 2), ["a0G", "a0V"]);
  assert.equal(BASE_62_DIGITS, version4.BASE_62_DIGITS);
  assert.equal(BASE_52_DIGITS, version4.BASE_52_DIGITS);
});

Deno.test("keys that end in zeros are read, and none is written", () => {
  const stored = ["a0", "a1"].flatMap((integer) =>
    ["", "0", "00", "01", "010", "1", "10", "100", "V0", "z0", "zz00"].map(
      (fraction) => integer + fraction,
    )
  );
  const valueOf = (key) => key.padEnd(9, "0");
  for (const a of [null, ...stored]) {
    for (const b of [...stored.filter((key) => !a || a < key), null]) {
      if (a && b && valueOf(a) === valueOf(b)) {
        assert.throws(() => generateKeyBetween(a, b), /^RangeError.*zeros/);
        continue;
      }
      for (const count of [1, 4]) {
        const keys = generateNKeysBetween(a, b, count);
        assertAscending([a, ...keys, b].filter(Boolean).map(valueOf));
        assertAscending([a, ...keys, b].filter(Boolean));
        for (const key of keys) version4.generateKeyBetween(key, null);
      }
    }
  }
});

Deno.test("bad keys and arguments are refused", () => {
  for (
    const [text, code, index] of [
      ["", "length", 0],
      ["a", "length", 1],
      ["b1", "length", 2],
      ["0", "character", 0],
      ["a!", "character", 1],
      ["a0V\u0156", "character", 3],
      ["a0" + "V".repeat(20) + "_V", "character", 22],
    ]
  ) {
    const want = { name: "DecodeError", code, index };
    assert.throws(() => generateKeyBetween(text, null), want);
    assert.throws(() => generateNKeysBetween("a0", text, 2), want);
    assert.equal(isKey(text), false);
  }
  // Digits that have a meaning in a pattern stand only for themselves.
  const marks = ["!-[\\]^z", BASE_52_DIGITS];
  const long = "a" + marks[0].repeat(3);
  assert.equal(generateKeyBetween(long, null, ...marks), "a-");
  assert.throws(() => generateKeyBetween(long + "0", null, ...marks), {
    index: 22,
  });
  assert.throws(
    () => generateKeyBetween("a0", "a0"),
    /^RangeError.*repairKeys/,
  );
  assert.throws(() => generateKeyBetween(0, null), TypeError);
  assert.throws(() => generateKeyBetween(null, null, 10), TypeError);
  for (const digits of ["", "0", "10", "0011", "012", "0\u0100"]) {
    assert.throws(() => generateKeyBetween(null, null, digits), RangeError);
    assert.throws(
      () => generateKeyBetween(null, null, "01", digits),
      RangeError,
    );
  }
  for (const count of [-1, 1.5, NaN, Infinity]) {
    assert.throws(() => generateNKeysBetween(null, null, count), RangeError);
  }
  for (const digits of [DECIMAL, BASE_62_DIGITS, PRINTABLE]) {
    assert.throws(
      () => generateKeyBetween("a0", null, digits),
      /BASE_52_DIGITS/,
    );
  }
});

Deno.test("a foreign character is found at every place, in keys of every length", () => {
  for (let length = 2; length <= 30; length++) {
    const key = "a".padEnd(length, "V");
    assert.ok(isKey(key));
    for (let index = 0; index < length; index++) {
      for (const foreign of ["_", "\u0156"]) {
        const text = key.slice(0, index) + foreign + key.slice(index + 1);
        assert.equal(isKey(text), false, text);
        assert.throws(() => generateKeyBetween(text, null), {
          code: "character",
          index,
        });
      }
    }
  }
});

Deno.test("isKey takes what can be either bound, in the digits given", () => {
  const least = "A" + "0".repeat(26);
  assert.deepEqual(
    ["a0", "Zz", "a0V0", least + "1", least, least + "0", "i"].filter(isKey),
    ["a0", "Zz", "a0V0", least + "1"],
  );
  assert.deepEqual(
    ["a0", "50", "a0V"].map((key) => [
      isKey(key, DECIMAL),
      isKey(key, DECIMAL, BASE_52_DIGITS),
    ]),
    [[false, true], [true, false], [false, false]],
  );
  assert.throws(() => isKey(null), TypeError);
  assert.throws(() => isKey("a0", 10), TypeError);
  assert.throws(() => isKey("a0", "10"), RangeError);
});
