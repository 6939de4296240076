// Builds all the members as the one package that an install from git gives.
//
// Each entry point's module stands in entries/, at the path it is imported by.
// So one pattern in the root package.json serves them all, and reaches no other
// module.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { entryPoints, members, subpathOf } from "../workspace.ts";
import { writeBin } from "./bin.ts";
import { writeDeclarations } from "./declare.ts";
import { KINDS, markKind, stemOf, wayUpFrom, write } from "./files.ts";
import { forwardTo } from "./forward.ts";
import { writeModules } from "./modules.ts";

/** Writes the package's files to `out`. */
export async function buildSingle(out: string): Promise<void> {
  rmSync(out, { recursive: true, force: true });
  const files = entryPoints();
  const stems = new Map(
    [...files.keys()].map((name) => [name, `entries/${subpathOf(name)}`]),
  );
  for (const member of members()) {
    const { folder } = member;
    const names = [...entryPoints([member]).keys()];
    await writeModules(names, out, { chunks: `chunks/${folder}`, stems });
    writeDeclarations(
      member,
      out,
      folder,
      (name, file) =>
        files.has(name)
          ? wayUpFrom(`${folder}/${file}`) + files.get(name)
          : name,
    );
  }
  for (const [name, stem] of stems) {
    const types = `${wayUpFrom(stem)}${stemOf(files.get(name)!)}.js`;
    for (const kind of KINDS) {
      write(join(out, kind, `${stem}.d.ts`), forwardTo(name, types));
    }
  }
  await writeBin(out);
  markKind(out, "cjs");
}
