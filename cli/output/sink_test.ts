// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { text as readAll } from "node:stream/consumers";
import {
  assertSays,
  has,
  ok,
  QUOTED,
  sample,
  scratchFolder,
  shell,
} from "../../tests/command.ts";

const DATA = sample(1_200_004);

Deno.test("output starts at once, and a closed pipe ends it quietly", () => {
  assert.deepEqual(
    shell("xenc base64 < /dev/zero | head -c 8"),
    ok("AAAAAAAA"),
  );
  assert.deepEqual(
    shell("xenc base32 -d < <(yes MFQWCYLB) | head -c 3"),
    ok("aaa"),
  );
  assert.deepEqual(
    shell("xenc count -n 999999999999 | head -n 2"),
    ok("0\n1\n"),
  );
});

Deno.test("what waits for a slow pipe is not written over", () => {
  using folder = scratchFolder();
  fs.writeFileSync(join(folder.path, "a"), Buffer.concat(Array(6).fill(DATA)));
  const slow = "(sleep 0.5; cat)";
  assert.deepEqual(
    shell(
      `xenc base32 a | ${slow} > b; xenc base32 -d b | ${slow} | cmp - a`,
      folder.path,
    ),
    ok(""),
  );
});

// GNU dd leaves the flag set for the next program.
const UNBLOCK = "dd iflag=nonblock oflag=nonblock count=0 status=none";

Deno.test("non-blocking pipes lose and repeat nothing", {
  ignore: !has("basenc"),
}, () => {
  for (const args of ["base64 -w 76", "base64"]) {
    const zeros = "head -c 300000 /dev/zero";
    assert.deepEqual(
      shell(
        `(sleep 0.3; ${zeros}) | { ${UNBLOCK}; xenc ${args}; } | (sleep 0.8; head -c 999999)`,
      ),
      shell(`${zeros} | xenc ${args}`),
    );
  }
});

Deno.test(
  "a full non-blocking socket gets all of the text, or a start and an error",
  {
    ignore: !has("basenc"),
  },
  async () => {
    const script =
      `head -c 3000000 /dev/zero | { ${UNBLOCK}; ${QUOTED} base64; }`;
    const child = spawn("bash", ["-c", script]);
    const closed = once(child, "close");
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const [out, err] = await Promise.all(
      [child.stdout, child.stderr].map(readAll),
    );
    const [status] = await closed;
    const whole = "A".repeat(4_000_000) + "\n";
    if (status) assertSays({ status, err }, 1, /non-blocking/);
    assert.ok(status ? whole.startsWith(out) : out === whole);
  },
);

Deno.test("output goes on from where the shell is, in a file or named pipe", () => {
  using folder = scratchFolder();
  assert.deepEqual(
    shell("{ echo a; xenc hex -t b; echo c; } > f; cat f", folder.path),
    ok("a\n62\nc\n"),
  );
  // The reader has gone before the command starts.
  assert.deepEqual(
    shell("mkfifo p; : < p & { wait; xenc hex -t b; } > p", folder.path),
    ok(""),
  );
  assertSays(shell("xenc hex -t a > /dev/full"), 1, /disk is full/);
  assertSays(shell("xenc hex < ."), 1, /folder/);
});
