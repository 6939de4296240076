// deno task bench:table [PATTERN]
//
// Times the contests on Deno and on Node. With no pattern it times all, and
// saves the results; with one it only prints.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { alone, ENGINES, peerVersions, prepare, together } from "./engines.ts";
import type { Result } from "./measure.ts";
import { type Row, saveResults, type Timing } from "./results.ts";

function timingOf({ times: { xenc: ours, ...peers } }: Result): Timing {
  const [peer, theirs] = Object.entries(peers).sort((a, b) => a[1] - b[1])[0] ??
    [];
  return { ours, peer, theirs };
}

const [pattern = "."] = Deno.args;
const contests: Record<string, Row> = {};
await prepare();
for (const engine of Object.keys(ENGINES) as ("Deno" | "Node")[]) {
  const shared = together(engine, pattern).map(timingOf);
  alone(engine, pattern).forEach((result, i) => {
    const timing = {
      ...timingOf(result),
      together: shared[i].theirs && shared[i].theirs / shared[i].ours,
    };
    (contests[result.name] ??= { target: result.target })[engine] = timing;
    const ratios = timing.theirs
      ? `${(timing.theirs / timing.ours).toFixed(2)} (${
        timing.together!.toFixed(2)
      } together)`
      : "";
    console.log(
      engine,
      result.name.padEnd(52),
      `${timing.ours.toFixed(0)} ns`.padStart(12),
      ratios,
    );
  });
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
