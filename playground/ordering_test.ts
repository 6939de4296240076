// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { seeded } from "../tests/random.ts";
import { byKey, keyOf, moved, spaced } from "./ordering.ts";

Deno.test("a move puts an item in its place, and changes its key alone", () => {
  const random = seeded(17);
  const labels = [..."abcde"];
  let items = spaced(labels);
  for (let turn = 0; turn < 200; turn++) {
    const [from, to] = [random(5), random(5)];
    const before = items;
    items = moved(before, from, to);
    labels.splice(to, 0, ...labels.splice(from, 1));
    assert.deepEqual(items.map(({ label }) => label), labels);
    assert.deepEqual(items.toSpliced(to, 1), before.toSpliced(from, 1));
  }
});

Deno.test("records sort by customer, newest first, and by number", () => {
  const keys = [
    ["a", "2025-02-01", "5"],
    ["a", "2025-01-01", "-1"],
    ["a", "2025-01-01", "9"],
    ["a", "2025-01-01", "10"],
    ["a b", "2026-01-01", "0"],
  ].map(keyOf);
  assert.ok(keys.every(({ key }) => key));
  assert.deepEqual(keys.toReversed().sort(byKey), keys);
});

Deno.test("a record with no key says why", () => {
  for (
    const [record, cause] of [
      [["a", "", "1"], /date/],
      [["a", "2025-01-01", ""], /whole/],
      [["a", "2025-01-01", "1.5"], /whole/],
      [["a", "2025-01-01", "9007199254740993"], /2\^53|safe/],
      [["\ud83c", "2025-01-01", "1"], /surrogate/],
    ]
  ) assert.match(keyOf(record).problem, cause);
});
