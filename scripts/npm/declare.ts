// Makes the declaration files (.d.ts) of the packages.

import { dirname, join } from "node:path";
import ts from "typescript";
import { members, ROOT, sourcesOf } from "../workspace.ts";

let program: ts.Program | undefined;

/**
 * Every source file, each seen alone, beside the language's own types. Without
 * those, as in `transpileDeclaration`, a method whose name is a well-known
 * symbol is declared twice.
 */
function wholeProgram(): ts.Program {
  const paths = members().flatMap(({ folder }) =>
    sourcesOf(folder).map((file) => join(ROOT, folder, file))
  );
  return ts.createProgram(paths, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
    lib: ["lib.es2022.d.ts"],
    types: [],
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    isolatedDeclarations: true,
    noCheck: true, // `deno task check` does that
    noResolve: true,
  });
}

/** Throws if the compiler has found anything wrong. */
export function refuseFaults(diagnostics: readonly ts.Diagnostic[] = []): void {
  if (diagnostics.length === 0) return;
  const faults = ts.formatDiagnostics(diagnostics, {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => ROOT,
    getNewLine: () => "\n",
  });
  throw new Error(`Cannot compile for npm:\n${faults}`);
}

function declarationOf(path: string): string {
  program ??= wholeProgram();
  let declaration = "";
  const { diagnostics } = program.emit(
    program.getSourceFile(path),
    (_, text) => declaration = text,
  );
  refuseFaults(diagnostics);
  return declaration;
}

/**
 * The declarations of the `entries` in `folder`, and of the files that those
 * lead to, by file. No user's compiler reads those of any other.
 */
export function declarationsOf(
  folder: string,
  entries: string[],
): Map<string, string> {
  const declarations = new Map<string, string>();
  // A set's loop also visits what is added on the way.
  const files = new Set(entries);
  for (const file of files) {
    const declaration = declarationOf(join(ROOT, folder, file));
    declarations.set(file, declaration);
    for (const { fileName } of ts.preProcessFile(declaration).importedFiles) {
      if (fileName.startsWith(".")) files.add(join(dirname(file), fileName));
    }
  }
  return declarations;
}
