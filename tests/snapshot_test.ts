// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { read } from "../scripts/workspace.ts";
import { exportedNames, STORED } from "./snapshot.ts";

const { names, stored } = JSON.parse(read("tests/snapshot.json"));

Deno.test("no exported name is gone, and each new one is in the snapshot", () => {
  assert.deepEqual(exportedNames(), names);
});

Deno.test("stored text keeps its meaning", () => {
  assert.deepEqual(Object.keys(STORED).sort(), Object.keys(stored).sort());
  for (const [format, [value, text]] of Object.entries(stored)) {
    const [, write, readBack] = STORED[format];
    assert.deepEqual([format, write(value), readBack(text)], [
      format,
      text,
      value,
    ]);
  }
});
