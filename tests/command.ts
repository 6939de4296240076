// Runs the command as a real process. XENC_COMMAND, a JSON array, names another
// one than the checkout's under Deno.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/workspace.ts";
import { seeded } from "./random.ts";

export const COMMAND: string[] =
  JSON.parse(Deno.env.get("XENC_COMMAND") ?? "null") ??
    [Deno.execPath(), "run", "--quiet", "-A", join(ROOT, "cli/main.ts")];

/** The same, for a shell. */
export const QUOTED: string = COMMAND.map((word) => `'${word}'`).join(" ");

/** How a process ended. Its output has a character for each byte. */
export interface Ended {
  status: number | null;
  out: string;
  err: string;
}

/** Runs any program, with `input` in a pipe. */
export function exec(
  command: string[],
  input: string | Uint8Array = "",
  cwd?: string,
): Ended {
  // `spawnSync` writes all input before it reads, which would block on a long
  // one.
  using folder = scratchFolder();
  const file = join(folder.path, "input");
  writeFileSync(file, input);
  const args = ["-c", 'cat "$0" 2>/dev/null | "$@"', file, ...command];
  const { status, stdout, stderr } = spawnSync("sh", args, {
    cwd,
    maxBuffer: 1 << 28,
    timeout: 180_000,
  });
  return { status, out: stdout?.toString("latin1"), err: stderr?.toString() };
}

/** Runs xenc with `args`, which are split at spaces if they are a string. */
export function xenc(
  args: string | string[],
  input?: string | Uint8Array,
  cwd?: string,
): Ended {
  return exec(
    [...COMMAND, ...typeof args === "string" ? args.split(" ") : args],
    input,
    cwd,
  );
}

/** Runs a bash script, in which the word `xenc` is the command. */
export function shell(script: string, cwd?: string): Ended {
  const expanded = script.replace(/\bxenc\b/g, () => QUOTED);
  return exec(["bash", "-o", "pipefail", "-c", expanded], "", cwd);
}

/** Runs a script as `shell` does, with a terminal for all three streams. */
export function onTerminal(script: string, cwd?: string): Ended {
  const expanded = script.replace(/\bxenc\b/g, () => QUOTED);
  return exec(["script", "-qec", expanded, "/dev/null"], "", cwd);
}

/** How a process ends that prints `out` and has nothing to complain of. */
export function ok(out: string | Uint8Array): Ended {
  const text = typeof out === "string"
    ? out
    : Buffer.from(out).toString("latin1");
  return { status: 0, out: text, err: "" };
}

/** Asserts an exit status, and one line on standard error that matches. */
export function assertSays(
  { status, err }: Omit<Ended, "out">,
  wanted: number,
  pattern: RegExp,
): void {
  assert.match(err, /^xenc: [^\n]*\n$/);
  assert.match(err, pattern);
  assert.equal(status, wanted, err);
}

/** `length` random bytes, the same on each run. */
export function sample(length: number): Buffer {
  const random = seeded(1);
  return Buffer.from(Uint8Array.from({ length }, () => random(256)));
}

/** Whether `program` is installed. */
export function has(program: string): boolean {
  return exec(["sh", "-c", `command -v ${program}`]).status === 0;
}

/** A new folder, which `using` removes. */
export function scratchFolder(): { path: string } & Disposable {
  const path = Deno.makeTempDirSync({ prefix: "xenc-" });
  return {
    path,
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
}
