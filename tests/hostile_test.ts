// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { ROOT } from "../scripts/workspace.ts";

Deno.test("20 MB is refused in a heap that has no room to convert it", () => {
  // The heap holds the inputs, but not an array of digits for one of them.
  const args = [
    "run",
    "--v8-flags=--max-old-space-size=150",
    "tests/hostile.ts",
  ];
  const { stdout, stderr, status } = spawnSync(Deno.execPath(), args, {
    cwd: ROOT,
    encoding: "utf8",
    timeout: 60_000,
  });
  assert.equal(status, 0, stderr);
  assert.ok(JSON.parse(stdout).refused > 100);
});
