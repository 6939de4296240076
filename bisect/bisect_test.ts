// @ts-nocheck: tests need no types.
import * as dotted from "@x/bisect";
import fc from "fast-check";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { testVectors } from "../tests/vectors.ts";

const { between, compare, createBisect } = dotted;

testVectors(
  "bisecting-numbers",
  Object.fromEntries(["zero", "inc", "dec", "bisect", "compare"].map((name) => [
    name,
    (...args) =>
      (args.at(-1) ? createBisect(args.at(-1)) : dotted)[name](
        ...args.slice(0, -1),
      ),
  ])),
);

const paths = fc.array(
  fc.oneof({ arbitrary: fc.bigInt(-2n, 2n), weight: 5 }, fc.bigInt()),
  { minLength: 1, maxLength: 4 },
);

Deno.test("compare and between agree with paths of BigInts", () => {
  const { compare, between } = createBisect(10);
  fc.assert(
    fc.property(paths, paths, (a, b) => {
      const level = a.findIndex((segment, i) => segment !== b[i]);
      const order = level < 0 || level === b.length
        ? a.length - b.length
        : Number(a[level] - b[level]);
      const [x, y] = [a.join("."), b.join(".")];
      assert.equal(compare(x, y), Math.sign(order));
      assert.equal(compare(x, between(x)), -1);
      assert.equal(compare(between(null, x), x), -1);
      if (order >= 0) return assert.throws(() => between(x, y), RangeError);
      assert.deepEqual([compare(x, between(x, y)), compare(between(x, y), y)], [
        -1,
        -1,
      ]);
    }),
    { seed: 1, numRuns: rounds(2000) },
  );
});

Deno.test("any alphabet works", () => {
  const moons = createBisect("🌑🌓");
  assert.equal(moons.between(), "🌑");
  assert.equal(moons.inc("🌑.🌓"), "🌑.🌓🌑");
  assert.equal(moons.compare("🌓.-🌓", "🌓.🌑"), -1);
  assert.equal(moons.compare("-🌑", "🌑"), 0);
  assert.throws(() => createBisect("0-"), RangeError);
  assert.throws(() => createBisect(["0", "1."]), RangeError);
});

Deno.test("all of a number is checked, by every function", () => {
  const uses = [
    dotted.inc,
    dotted.dec,
    dotted.bisect,
    between,
    (text) => compare("z", text),
    (text) => compare(text, "z"),
  ];
  for (
    const [text, code, index] of [
      ["", "length", 0],
      ["1.", "length", 2],
      ["1..2", "length", 2],
      ["-", "length", 1],
      ["!.1", "character", 0],
      ["1.2-", "character", 3],
    ]
  ) {
    for (const use of uses) {
      assert.throws(() => use(text), { code, index }, text);
    }
  }
  assert.throws(() => compare("1.", "1.2"), { code: "length", index: 2 });
  assert.throws(() => compare(1, "1"), TypeError);
});
