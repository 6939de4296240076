// Bundles the suite in behaviour/ for a host, and judges the host's report.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Format, stop, transform } from "esbuild";
import { ROOT } from "../../../scripts/workspace.ts";
import { answers } from "../behaviour/answers.ts";
import type { Host } from "../behaviour/check.ts";
import { reportIn } from "../behaviour/mod.ts";
import { attempt } from "./process.ts";

const MOST_SHOWN = 10;

/** A host that lacks nothing, and is fast. */
const FULL_HOST: Host = {
  rounds: 40,
  streams: true,
  charsets: true,
  largeBigInts: true,
};

/**
 * An expression for the promise of the suite's report, on a host that differs
 * from a full one as `host` says. `more` is an expression for further checks.
 */
export function suiteCall(host: Partial<Host> = {}, more = "{}"): string {
  return `behave(${JSON.stringify({ ...FULL_HOST, ...host })}, ${more})`;
}

/** A program that calls the suite, and how a host wants it. */
export interface Program {
  /** Its name in the project. */
  file: string;
  /** Its code, which may use `behave` and import from the checkout's root. */
  main: string;
  /** The kind of module, an ES module by default. */
  format?: Format;
  /** With "external", the host loads the installed packages itself. */
  packages?: "bundle" | "external";
}

/** Writes a program to `project`, and gives its name. */
export async function writeProgram(
  project: string,
  { file, main, format = "esm", packages }: Program,
): Promise<string> {
  const contents =
    `import { behave } from "./tests/packages/behaviour/mod.ts"; ${main}`;
  const { outputFiles: [bundle] } = await build({
    stdin: { contents, resolveDir: ROOT },
    nodePaths: [join(project, "node_modules")],
    bundle: true,
    format: "esm",
    platform: "browser",
    packages,
    write: false,
  });
  // As a step of its own, this reads `require(…).default` for a default import,
  // as Babel and TypeScript do. Only ES modules are sure to have `import()`.
  const { code } = await transform(bundle.text, {
    format,
    supported: { "dynamic-import": format === "esm" },
  });
  await stop();
  writeFileSync(join(project, file), code);
  return file;
}

let sourceAnswers: Record<string, string> | undefined;

/**
 * Runs such a program. No check may fail, and each answer must be the one that
 * the source gives here.
 */
export function assertBehaves(
  command: string[],
  cwd: string,
  env?: Record<string, string>,
): void {
  const { status, stdout, stderr } = attempt(command, cwd, env);
  const report = reportIn(stdout + stderr);
  assert.ok(
    report && status === 0,
    `exit status ${status}\n${stdout}${stderr}`,
  );
  sourceAnswers ??= answers();
  const differences = Object.entries(sourceAnswers)
    .filter(([call, wanted]) => report.answers[call] !== wanted)
    .map(([call, wanted]) =>
      `${call} gave ${report.answers[call]}, not ${wanted}`
    );
  const faults = [...report.faults, ...differences.slice(0, MOST_SHOWN)];
  assert.ok(faults.length === 0, faults.join("\n"));
}
