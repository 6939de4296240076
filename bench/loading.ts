// How long a new process of Node takes to load an entry point, beside
// @scure/base. Run by itself, it prints the figures.

import { execFileSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/workspace.ts";
import { STAGE, stage } from "./engines.ts";
import type { Row } from "./results.ts";

const PEER = "@scure/base";
const ROUNDS = 21;

/** Entry points, and their most time as a multiple of the peer's. */
const ENTRIES: [path: string, most: number][] = [
  ["crockford", 4],
  ["crockford/lite", 1.5],
  ["rfc4648", 4],
  ["rfc4648/lite", 1.5],
];

/** For each way to load, a script's name and how it loads its argument. */
const WAYS = {
  import: ["load.mjs", "await import"],
  require: ["load.cjs", "require"],
};

/** Puts the package `xenc`, which an install from git gives, beside the others. */
function stageSingle(): void {
  const folder = join(STAGE, "node_modules/xenc");
  execFileSync(Deno.execPath(), ["task", "--quiet", "build:npm", "--single"], {
    cwd: ROOT,
  });
  rmSync(folder, { recursive: true, force: true });
  for (const path of ["package.json", "dist/xenc"]) {
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
}

/**
 * The nanoseconds that `script` takes to load each of `names`. They take turns,
 * and the best round counts, since other work can only delay a start.
 */
function loadTimes(script: string, names: string[]): Map<string, number> {
  const times = new Map(names.map((name) => [name, Infinity]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, best] of times) {
      const output = execFileSync("node", [script, name], { cwd: STAGE });
      times.set(name, Math.min(best, Number(output)));
    }
  }
  return times;
}

/** Times each entry point, by each way and from each install. */
export function measureLoading(): Record<string, Row> {
  stage();
  stageSingle();
  const entries = ["@x", "xenc"].flatMap((prefix) =>
    ENTRIES.map(([path, most]) => ({ name: `${prefix}/${path}`, most }))
  );
  const rows: Record<string, Row> = {};
  for (const [way, [script, load]] of Object.entries(WAYS)) {
    writeFileSync(
      join(STAGE, script),
      `const start = process.hrtime.bigint();
      ${load}(process.argv[2]);
      const time = process.hrtime.bigint() - start;
      console.log(String(time));`,
    );
    const times = loadTimes(script, [PEER, ...entries.map(({ name }) => name)]);
    for (const { name, most } of entries) {
      const [ours, theirs] = [times.get(name)!, times.get(PEER)];
      rows[`${way} ${name}`] = {
        Node: { ours, peer: PEER, theirs, target: 1 / most },
      };
    }
  }
  return rows;
}

if (import.meta.main) {
  for (const [name, { Node }] of Object.entries(measureLoading())) {
    const { ours, theirs } = Node!;
    const share = `${(ours / theirs!).toFixed(2)} of ${PEER}'s time`;
    console.log(name.padEnd(32), `${(ours / 1e6).toFixed(1)} ms, ${share}`);
  }
}
