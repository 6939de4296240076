// Fails unless the tests cover 95% of the packages' lines. It reads what
// `deno task test --coverage` left in coverage/.

import { execFileSync } from "node:child_process";
import { relative } from "node:path";
import { members, ROOT, sourcesOf } from "./workspace.ts";

const LEAST = 95;

const lcov = execFileSync(Deno.execPath(), ["coverage", "--quiet", "--lcov"], {
  cwd: ROOT,
  encoding: "utf8",
  maxBuffer: 1 << 28,
});
const measured = new Map(
  [...lcov.matchAll(/^SF:(.*)$[^]*?^LH:(\d+)\nLF:(\d+)$/gm)].map((
    [, path, hit, all],
  ) => [relative(ROOT, path), [+hit, +all]]),
);

let [hit, all] = [0, 0];
for (
  const file of members().flatMap(({ folder }) =>
    sourcesOf(folder).map((file) => `${folder}/${file}`)
  )
) {
  const counts = measured.get(file);
  if (!counts) throw new Error(`No test loads ${file}`);
  hit += counts[0];
  all += counts[1];
  if (100 * counts[0] < LEAST * counts[1]) {
    console.log(`${file}: ${counts[0]} of ${counts[1]} lines`);
  }
}
console.log(
  `The tests cover ${
    (100 * hit / all).toFixed(1)
  }% of ${all} lines; the least is ${LEAST}%.`,
);
if (100 * hit < LEAST * all) Deno.exitCode = 1;
