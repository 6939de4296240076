// Builds all the members as the one package that an install from git gives.
//
// Each entry point gets a module in entries/ that stands at the path it is
// imported by. So one pattern in the root package.json serves them all, and
// reaches no other module.

import { rmSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { entryPoints, members, read, subpathOf } from "../workspace.ts";
import { compile, stemOf, write, writeBin } from "./compile.ts";

/** The way up from the file at `path` to the folder that `path` starts in. */
function wayUpFrom(path: string): string {
  return "../".repeat(path.split("/").length - 1);
}

function hasDefaultExport(file: string): boolean {
  const { statements } = ts.createSourceFile(
    file,
    read(file),
    ts.ScriptTarget.Latest,
  );
  return statements.some((statement) => {
    if (ts.isExportAssignment(statement)) return true;
    if (ts.isExportDeclaration(statement)) {
      const { exportClause: names } = statement;
      return names && ts.isNamedExports(names) &&
        names.elements.some(({ name }) => name.text === "default");
    }
    return ts.canHaveModifiers(statement) &&
      ts.getModifiers(statement)?.some(({ kind }) =>
        kind === ts.SyntaxKind.DefaultKeyword
      );
  });
}

/** Writes the modules that lead from the entry point `name` to `file`. */
function writeEntry(out: string, name: string, file: string): void {
  const path = `entries/${subpathOf(name)}`;
  const target = `"${wayUpFrom(path)}${stemOf(file)}.js"`;
  // `export *` leaves a default export out.
  const lists = hasDefaultExport(file) ? ["*", "{ default }"] : ["*"];
  const exports = lists.map((list) => `export ${list} from ${target};\n`)
    .join("");
  write(join(out, `esm/${path}.js`), exports);
  write(join(out, `esm/${path}.d.ts`), exports);
  write(join(out, `cjs/${path}.js`), `module.exports = require(${target});\n`);
  write(join(out, `cjs/${path}.d.ts`), exports);
}

/** Writes the package's files to `out`. */
export function buildSingle(out: string): void {
  rmSync(out, { recursive: true, force: true });
  const entries = entryPoints();
  for (const member of members()) {
    const { folder } = member;
    const relink = (name: string, file: string): string =>
      entries.has(name)
        ? wayUpFrom(`${folder}/${file}`) + entries.get(name)
        : name;
    compile(member, { out, subfolder: folder, relink });
  }
  for (const [name, file] of entries) writeEntry(out, name, file);
  writeBin(out, "./esm/entries/cli.js");
}
