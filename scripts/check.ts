// Every check that needs no test to run. It goes on after one fails.

import { spawnSync } from "node:child_process";
import { manualPages } from "./manual.ts";
import { entryPoints, members, ROOT, sourcesOf } from "./workspace.ts";

/** The modules in `folders`, by their path from the root. */
function modulesIn(folders: string[]): string[] {
  return folders.flatMap((folder) =>
    sourcesOf(folder).map((file) => `${folder}/${file}`)
  );
}

const packages = members().map(({ folder }) => folder);
// The page is checked by itself, so that the DOM's types reach no package.
const page = modulesIn(["playground", "tests/playground"]);
const sources = modulesIn([...packages, "scripts", "bench", "tests"])
  .filter((file) => !page.includes(file));

const CHECKS: Record<string, string[]> = {
  format: ["fmt", "--check"],
  lint: ["lint"],
  "types, of the examples too": [
    "check",
    "--doc",
    ...sources,
    ...manualPages(),
  ],
  "types of the playground": ["check", ...page],
  "doc comments": ["doc", "--lint", ...entryPoints().values()],
  publishing: ["publish", "--dry-run", "--allow-dirty"],
};

for (const [name, args] of Object.entries(CHECKS)) {
  const { status, stdout, stderr } = spawnSync(Deno.execPath(), args, {
    cwd: ROOT,
    encoding: "utf8",
  });
  console.log(
    status === 0 ? `ok: ${name}` : `${stdout}${stderr}FAILED: ${name}`,
  );
  if (status !== 0) Deno.exitCode = 1;
}
