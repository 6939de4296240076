// deno task bench:table [PATTERN]
//
// Times the contests on Deno and on Node, all in one process, where they share
// our loops as the codecs of a real program do. With no pattern it times all,
// and saves the results; with one it only prints.

import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { members, ROOT } from "../scripts/workspace.ts";
import { bundle, ENGINES, peerVersions, runScript, stage } from "./engines.ts";
import type { Result } from "./measure.ts";
import { type Row, saveResults, type Timing } from "./results.ts";

function timingOf({ target, times: { xenc: ours, ...peers } }: Result): Timing {
  const [peer, theirs] = Object.entries(peers).sort((a, b) => a[1] - b[1])[0] ??
    [];
  return { target, ours, peer, theirs };
}

/** The imports of every package's contests. The command has bench/limits.ts. */
function contestImports(): string {
  return members().filter(({ folder }) => folder !== "cli").flatMap((
    { folder },
  ) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith("_bench.ts")).sort()
      .map((file) => `import "./${folder}/${file}";`)
  ).join("\n");
}

function lineOf(name: string, { target, ours, peer, theirs }: Timing): string {
  const start = name.padEnd(56) + `${ours.toFixed(0)} ns`.padStart(12);
  if (!theirs) return start;
  const ratio = theirs / ours;
  const miss = target && ratio < target ? `, UNDER ${target}×` : "";
  return `${start}  ${ratio.toFixed(2)}× ${peer}${miss}`;
}

const [pattern = "."] = Deno.args;
const contests: Record<string, Row> = {};
stage();
await bundle(
  "contests.js",
  `${contestImports()}
  import { measure } from "./bench/measure.ts";
  console.log(JSON.stringify(measure(new RegExp(process.argv[2]))));`,
);
for (const engine of Object.keys(ENGINES) as (keyof Row)[]) {
  for (const result of runScript<Result[]>(engine, "contests.js", pattern)) {
    const timing = timingOf(result);
    contests[result.name] = { ...contests[result.name], [engine]: timing };
    console.log(engine, lineOf(result.name, timing));
  }
}

if (!Object.keys(contests).length) throw new Error("No contest matches");
if (!Deno.args.length) {
  const node = execFileSync("node", ["--version"], { encoding: "utf8" }).trim()
    .slice(1);
  const machine = `${cpus().length} cores of ${
    cpus()[0].model
  }, ${Deno.build.os}, Deno ${Deno.version.deno}, Node ${node}`;
  saveResults({ machine, peers: peerVersions(), contests });
}
