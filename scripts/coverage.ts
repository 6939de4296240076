// Fails unless the tests cover 95% of the packages' lines. It reads what
// `deno task test --coverage` left in coverage/.

import { stop, transform } from "esbuild";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { members, ROOT, sourcesOf } from "./workspace.ts";

const LEAST_PERCENT = 95;
const MOST_REPORT_BYTES = 2 ** 28;

// In the lcov format, SF names a source file, LH counts its lines that were hit,
// and LF all that were found.
const RECORD = /^SF:(.*)$[^]*?^LH:(\d+)\nLF:(\d+)$/gm;

interface Lines {
  hit: number;
  found: number;
}

function percentOf({ hit, found }: Lines): number {
  return 100 * hit / found;
}

/** The counts of each file that a test loaded, by its path from the root. */
function measure(): Map<string, Lines> {
  const report = execFileSync(
    Deno.execPath(),
    ["coverage", "--quiet", "--lcov"],
    { cwd: ROOT, encoding: "utf8", maxBuffer: MOST_REPORT_BYTES },
  );
  const measured = new Map<string, Lines>();
  for (const [, path, hit, found] of report.matchAll(RECORD)) {
    measured.set(relative(ROOT, path), {
      hit: Number(hit),
      found: Number(found),
    });
  }
  return measured;
}

/** A file that holds only types has no line to run, and is never loaded. */
async function holdsOnlyTypes(path: string): Promise<boolean> {
  const source = readFileSync(join(ROOT, path), "utf8");
  const { code } = await transform(source, { loader: "ts", minify: true });
  return code === "";
}

const measured = measure();
const total: Lines = { hit: 0, found: 0 };
for (const { folder } of members()) {
  for (const file of sourcesOf(folder)) {
    const path = `${folder}/${file}`;
    const lines = measured.get(path);
    if (!lines && await holdsOnlyTypes(path)) continue;
    if (!lines) throw new Error(`No test loads ${path}`);
    total.hit += lines.hit;
    total.found += lines.found;
    if (percentOf(lines) < LEAST_PERCENT) {
      console.log(`${path}: ${lines.hit} of ${lines.found} lines`);
    }
  }
}
await stop();

const percent = percentOf(total);
console.log(
  `The tests cover ${percent.toFixed(1)}% of ${total.found} lines; ` +
    `the least is ${LEAST_PERCENT}%.`,
);
if (percent < LEAST_PERCENT) Deno.exitCode = 1;
