// Builds the npm packages: one for each member and each drop-in in dist/npm/,
// or, with --single, the one package in dist/xenc/ that a git install gives.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { writeBin } from "./npm/bin.ts";
import { writeDeclarations } from "./npm/declare.ts";
import { buildDropIn, DROP_INS } from "./npm/drop_ins.ts";
import { stemOf } from "./npm/files.ts";
import { writeManifest } from "./npm/manifest.ts";
import { writeModules } from "./npm/modules.ts";
import { buildSingle } from "./npm/single.ts";
import {
  importsOf,
  type Member,
  members,
  npmDependenciesOf,
  read,
  ROOT,
  sourcesOf,
} from "./workspace.ts";

async function buildMember(member: Member, dist: string): Promise<void> {
  const { folder, name, exports } = member;
  const out = join(dist, folder);
  const stems = new Map(
    Object.entries(exports).map((
      [subpath, file],
    ) => [name + subpath.slice(1), stemOf(file)]),
  );
  await writeModules([...stems.keys()], out, { chunks: "chunks", stems });
  writeDeclarations(member, out);
  const hasBin = folder === "cli";
  if (hasBin) await writeBin(out);
  // The command holds code of the other members, and so needs what they do.
  const held = hasBin ? members() : [member];
  writeManifest(out, {
    ...member,
    readme: read(folder, "README.md"),
    imported: sourcesOf(folder).flatMap((file) =>
      importsOf(read(folder, file))
    ),
    npmDependencies: Object.assign({}, ...held.map(npmDependenciesOf)),
    bin: hasBin ? { xenc: "./bin.js" } : undefined,
  });
}

/** Writes each package to `dist`, in a folder of its name. */
export async function buildPackages(dist: string): Promise<void> {
  rmSync(dist, { recursive: true, force: true });
  for (const member of members()) await buildMember(member, dist);
  for (const dropIn of DROP_INS) buildDropIn(dropIn, dist);
}

if (import.meta.main) {
  if (Deno.args.includes("--single")) {
    await buildSingle(join(ROOT, "dist/xenc"));
  } else await buildPackages(join(ROOT, "dist/npm"));
}
