// deno task bench:sweep [PATTERN]
//
// Looks for cliffs: runs sweep_cells.ts on Deno and on Node, for the codecs whose
// names match, and prints only the worst cells.

import { bundle, ENGINES, runScript, stage } from "./engines.ts";
import type { Cell } from "./sweep_cells.ts";

/** No cell should be slower than this, beside the codec's plain call. */
const FLOOR = 0.4;

/** How many cells are printed, if fewer are under the floor. */
const WORST = 5;

const [pattern = "."] = Deno.args;
stage();
await bundle(
  "sweep.js",
  `import { sweep } from "./bench/sweep_cells.ts";
  console.log(JSON.stringify(sweep(new RegExp(process.argv[2]))));`,
);
for (const engine of Object.keys(ENGINES)) {
  const cells = runScript<Cell[]>(engine, "sweep.js", pattern);
  cells.sort((a, b) => a.ratio - b.ratio);
  const under = cells.filter(({ ratio }) => ratio < FLOOR).length;
  console.log(
    `${engine}: ${under} of ${cells.length} cells are under ${FLOOR}×`,
  );
  for (const { name, ratio } of cells.slice(0, Math.max(under, WORST))) {
    console.log(`  ${ratio.toFixed(2)}×  ${name}`);
  }
}
