// Builds the command that npm installs.
//
// Most runs are over in the time that it takes to load them. So the command
// gets its own copy of the code that it uses, with no package to look up, as
// CommonJS, which Node starts sooner. What it imports late stays in chunks.

import { chmodSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { type Plugin, rollup } from "rollup";
import { entryPoints, ROOT } from "../workspace.ts";
import { markKind, write } from "./files.ts";
import { onwarn, OUTPUT, TYPESCRIPT } from "./modules.ts";

const BIN = `#!/usr/bin/env node
const { run } = require("./command/mod.js");

run(process.argv.slice(2)).then((status) => process.exitCode = status);
`;

/**
 * Writes `bin.js` and the code that it runs to `out`, whose package.json must
 * say that they are CommonJS.
 */
export async function writeBin(out: string): Promise<void> {
  const files = entryPoints();
  const ownPackages: Plugin = {
    name: "own packages",
    resolveId(name) {
      if (files.has(name)) return join(ROOT, files.get(name)!);
      return isAbsolute(name) ? name : { id: name, external: true };
    },
  };
  await using build = await rollup({
    input: join(ROOT, "cli/mod.ts"),
    plugins: [TYPESCRIPT, ownPackages],
    preserveEntrySignatures: "allow-extension",
    treeshake: { moduleSideEffects: false },
    onwarn,
  });
  await build.write({
    ...OUTPUT,
    format: "cjs",
    dir: join(out, "command"),
    chunkFileNames: "[name].js",
  });
  markKind(join(out, "esm"), "esm");
  write(join(out, "bin.js"), BIN);
  chmodSync(join(out, "bin.js"), 0o755);
}
