// Runs the programs that the tests of the built packages need.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import process from "node:process";

const TIME_LIMIT_MS = 10 * 60_000;
const MOST_OUTPUT_BYTES = 2 ** 28;

/** How a program ended. */
export interface Ended {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Runs a program in `cwd`, with `env` added to its environment. */
export function attempt(
  [program, ...args]: string[],
  cwd: string,
  env: Record<string, string> = {},
): Ended {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: MOST_OUTPUT_BYTES,
    timeout: TIME_LIMIT_MS,
  });
  if (error) throw new Error(`Cannot run ${program}`, { cause: error });
  return { status, stdout, stderr };
}

/** Runs a program that must succeed, and gives its standard output. */
export function must(
  command: string[],
  cwd: string,
  env?: Record<string, string>,
): string {
  const { status, stdout, stderr } = attempt(command, cwd, env);
  assert.equal(status, 0, `${command.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}
