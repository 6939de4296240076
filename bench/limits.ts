// Times the command beside basenc, and measures how cost grows with input, how
// much memory the command takes, how fast hostile input is refused, and how
// large and how slow to load each import is.

import { execFileSync } from "node:child_process";
import { ROOT } from "../scripts/workspace.ts";
import { QUOTED } from "../tests/command.ts";
import { commandRaces, run } from "./command.ts";
import { measureLoading } from "./loading.ts";
import { type Results, saveResults } from "./results.ts";
import { LINEAR, WHOLE } from "./scaling.ts";
import { measureMoves, measureSizes } from "./sizes.ts";

/**
 * The best of `rounds` times of each piece of work, in turns, in nanoseconds.
 */
function best(rounds: number, ...works: (() => unknown)[]): number[] {
  const times = works.map(() => Infinity);
  while (rounds--) {
    works.forEach((work, i) => {
      const start = performance.now();
      work();
      times[i] = Math.min(times[i], 1e6 * (performance.now() - start));
    });
  }
  return times;
}

const scaling: Results["scaling"] = {};
for (
  const [cases, size, most] of [[LINEAR, 400_000, 40], [
    WHOLE,
    6000,
    60,
  ]] as const
) {
  for (const [name, prepare] of Object.entries(cases)) {
    const [small, large] = best(5, prepare(size), prepare(10 * size));
    scaling[name] = { ratio: large / small, most };
  }
}

const command: Results["command"] = {};
const byName = Map.groupBy(await commandRaces(), ({ name }) => name);
for (const [name, races] of byName) {
  // Both runtimes are set beside the same runs of basenc.
  const scripts = [
    ...new Set(races.flatMap(({ ours, theirs }) => [ours, theirs])),
  ];
  const times = best(7, ...scripts.map((script) => () => run(script)));
  const timeOf = (script: string): number => times[scripts.indexOf(script)];
  command[name] = Object.fromEntries(
    races.map(({ runtime, target, ours, peer, theirs }) => [
      runtime,
      { target, ours: timeOf(ours), peer, theirs: timeOf(theirs) },
    ]),
  );
}

/**
 * The command's peak resident memory with `args`, on 4 GiB that `feed` has
 * passed on.
 */
function peakMiB(feed: string, args: string): number {
  const script = `head -c ${
    4 * 2 ** 30
  } /dev/zero | ${feed} | /usr/bin/time -f %M ${QUOTED} ${args} 2>&1 >/dev/null`;
  return Number(
    execFileSync("bash", ["-o", "pipefail", "-c", script], {
      encoding: "utf8",
    }),
  ) / 1024;
}

const results: Results = {
  scaling,
  command,
  sizes: await measureSizes(),
  moves: await measureMoves(),
  loading: measureLoading(),
  memoryMiB: {
    encode: peakMiB("cat", "base64 -w 76"),
    decode: peakMiB("basenc --base64", "base64 -d"),
  },
  refusals: JSON.parse(
    execFileSync(Deno.execPath(), ["run", "tests/hostile.ts"], {
      cwd: ROOT,
      encoding: "utf8",
    }),
  ),
};
console.log(results);
saveResults(results);
