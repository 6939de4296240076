// Runs the command: in this process with `call`, or as a real one where pipes,
// signals, terminals or files matter. XENC_COMMAND, a JSON array, names an
// installed command to run in both cases.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { denoFiles } from "../cli/host/deno_files.ts";
import { ROOT } from "../scripts/workspace.ts";
import { seeded } from "./random.ts";

const INSTALLED = JSON.parse(Deno.env.get("XENC_COMMAND") ?? "null");

export const COMMAND: string[] = INSTALLED ??
  [Deno.execPath(), "run", "--quiet", "-A", join(ROOT, "cli/main.ts")];

/** The same, for a shell. */
export const QUOTED: string = COMMAND.map((word) => `'${word}'`).join(" ");

/** How many turns of promises a write waits in `call`. */
const LATE_TURNS = 50;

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

function wordsOf(args: string | string[]): string[] {
  return typeof args === "string" ? args.split(" ") : args;
}

/** Runs xenc with `args`, which are split at spaces if they are a string. */
export function xenc(
  args: string | string[],
  input?: string | Uint8Array,
  cwd?: string,
): Ended {
  return exec([...COMMAND, ...wordsOf(args)], input, cwd);
}

/**
 * Runs xenc as `xenc` does, but in this process, one call at a time. Each read
 * of `input` gives at most `readSize` bytes, as a pipe's may.
 */
export async function call(
  args: string | string[],
  input: string | Uint8Array = "",
  readSize = Infinity,
): Promise<Ended> {
  if (INSTALLED) return xenc(args, input);
  const { run } = await import("../cli/run.ts");
  const real = { ...denoFiles };
  let unread = Buffer.from(input);
  let [out, err] = ["", ""];
  const read = (buffer: Uint8Array): Promise<number> => {
    const count = unread.copy(buffer, 0, 0, Math.min(readSize, unread.length));
    unread = unread.subarray(count);
    return Promise.resolve(count);
  };
  // It looks at the bytes late, to show any that are changed too soon.
  const write = async (bytes: Uint8Array): Promise<number> => {
    for (let turn = 0; turn < LATE_TURNS; turn++) await undefined;
    out += Buffer.from(bytes).toString("latin1");
    return bytes.length;
  };
  Object.assign(denoFiles, {
    openInput: (path?: string) =>
      path === undefined ? { read } : real.openInput(path),
    standardOutput: () => ({ write }),
    tell: (text: string) => err += text,
    isTerminal: () => false,
  });
  try {
    const status = await run(wordsOf(args));
    return { status, out, err };
  } finally {
    Object.assign(denoFiles, real);
  }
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
  return Buffer.from(new Uint8Array(length).map(() => random(256)));
}

/** Whether `program` is installed. If not, it says that tests are skipped. */
export function has(program: string): boolean {
  const isThere = exec(["sh", "-c", `command -v ${program}`]).status === 0;
  if (!isThere) console.warn(`Skipping the tests that need ${program}`);
  return isThere;
}

/** A new folder, which `using` removes. */
export function scratchFolder(): { path: string } & Disposable {
  const path = Deno.makeTempDirSync({ prefix: "xenc-" });
  return {
    path,
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
}
