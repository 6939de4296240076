// @ts-nocheck: tests need no types.
// The test task skips type checks, so this runs the compiler itself.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { ROOT } from "../scripts/workspace.ts";

Deno.test("types follow from the fields, without `as const`", () => {
  const { status, stderr } = spawnSync(
    Deno.execPath(),
    ["check", "--quiet", "tests/tuple_types.ts"],
    { cwd: ROOT, encoding: "utf8" },
  );
  assert.equal(status, 0, stderr);
});
