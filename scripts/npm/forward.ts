// Modules that only pass on what an entry point exports.

import ts from "typescript";
import { entryPoints, read } from "../workspace.ts";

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

/**
 * An ES module, or a declaration file, that exports all of the entry point
 * `name`, which it finds at `path`.
 */
export function forwardTo(name: string, path: string): string {
  // `export *` leaves a default export out.
  const hasDefault = hasDefaultExport(entryPoints().get(name)!);
  return (hasDefault ? ["*", "{ default }"] : ["*"])
    .map((list) => `export ${list} from "${path}";\n`).join("");
}
