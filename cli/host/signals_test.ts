// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { COMMAND, scratchFolder } from "../../tests/command.ts";
import { rounds } from "../../tests/effort.ts";

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * Starts `xenc FORMAT -o a` over an old file, has `interrupt` end it, and checks
 * that nothing has changed.
 */
async function assertLeavesNothing(format, interrupt) {
  using folder = scratchFolder();
  fs.writeFileSync(join(folder.path, "a"), "old");
  const child = spawn(COMMAND[0], [...COMMAND.slice(1), format, "-o", "a"], {
    cwd: folder.path,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const closed = once(child, "close");
  await interrupt(child, folder.path);
  const [status] = await closed;
  child.stdin.destroy();
  assert.notEqual(status, 0);
  assert.deepEqual(fs.readdirSync(folder.path), ["a"]);
  assert.equal(fs.readFileSync(join(folder.path, "a"), "utf8"), "old");
}

/** Feeds `child`, and waits until it has begun to write. */
async function startWriting(child, folder) {
  child.stdin.write("new");
  const hasDraft = () =>
    fs.readdirSync(folder).some((name) =>
      name !== "a" &&
      fs.statSync(join(folder, name), { throwIfNoEntry: false })?.size
    );
  while (!hasDraft()) await pause(10);
}

Deno.test("a signal leaves the old file and no litter", async () => {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    await assertLeavesNothing("hex", async (child, folder) => {
      await startWriting(child, folder);
      process.kill(child.pid, signal);
    });
  }
});

// Many at once, since the two race only on a busy machine.
Deno.test("so does a Ctrl-C that also ends the input", async () => {
  const interrupt = async (child, folder) => {
    await startWriting(child, folder);
    process.kill(child.pid, "SIGINT");
    child.stdin.end();
  };
  await Promise.all(
    Array.from(
      { length: rounds(12) },
      () => assertLeavesNothing("hex", interrupt),
    ),
  );
});

// With no draft to remove there is no listener, so the signal does not wait for
// the conversion.
Deno.test("while a long number is converted, there is nothing to clean up", () =>
  assertLeavesNothing("base58", async (child, folder) => {
    await new Promise((resolve) =>
      child.stdin.end(Buffer.alloc(16 << 20, 0xff), resolve)
    );
    await pause(300);
    const entries = fs.readdirSync(folder);
    process.kill(child.pid, "SIGINT");
    assert.deepEqual(entries, ["a"]);
  }));
