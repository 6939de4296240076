// Bundles each import from the built packages for the browser, minified and
// gzipped. It fails if one is over its budget, or holds code of a package other
// than its own and radix. Given the names of an import, it prints that bundle.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stop } from "esbuild";
import { buildPackages } from "./build_npm.ts";
import { BUDGETS, exporting, measureBundle } from "./bundles.ts";

const folder = mkdtempSync(join(tmpdir(), "xenc-size-"));
try {
  await buildPackages(join(folder, "node_modules/@x"));
  for (const [entry, names, budget] of BUDGETS) {
    const { text, size, packages } = await measureBundle(
      exporting(names, `@x/${entry}`),
      folder,
    );
    const own = ["radix", entry.split("/")[0]];
    const faults = packages.filter((name) => !own.includes(name))
      .map((name) => `HOLDS ${name}`);
    if (size > budget) faults.push("OVER");
    const label = `@x/${entry}: ${names}`.padEnd(44);
    console.log(`${label}${`${size}`.padStart(5)} of ${budget} B`, ...faults);
    if (Deno.args.includes(names)) console.log(text);
    if (faults.length) Deno.exitCode = 1;
  }
} finally {
  await stop();
  rmSync(folder, { recursive: true });
}
