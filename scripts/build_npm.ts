// Builds the npm packages: one for each member in dist/npm/, or, with --single,
// all of them as the one package in dist/xenc/ that a git install gives.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { compile, write, writeBin } from "./npm/compile.ts";
import { manifestOf } from "./npm/manifest.ts";
import { buildSingle } from "./npm/single.ts";
import { members, read, ROOT } from "./workspace.ts";

/**
 * Writes a package for each member to `dist`, in a folder of the member's name.
 */
export function buildPackages(dist: string): void {
  rmSync(dist, { recursive: true, force: true });
  for (const member of members()) {
    const out = join(dist, member.folder);
    compile(member, { out });
    if (member.folder === "cli") writeBin(out, "./esm/mod.js");
    write(join(out, "package.json"), manifestOf(member));
    write(join(out, "README.md"), read(member.folder, "README.md"));
    write(join(out, "LICENSE"), read("LICENSE"));
  }
}

if (import.meta.main) {
  if (Deno.args.includes("--single")) buildSingle(join(ROOT, "dist/xenc"));
  else buildPackages(join(ROOT, "dist/npm"));
}
