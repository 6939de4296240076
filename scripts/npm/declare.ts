// Makes the declaration files (.d.ts) of the packages.

import { dirname, join } from "node:path";
import ts from "typescript";
import { type Member, members, ROOT, sourcesOf } from "../workspace.ts";
import { builtFileOf, KINDS, stemOf, write } from "./files.ts";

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
    // `deno task check` checks the types, and that all public ones are written out.
    noCheck: true,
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
function declarationsOf(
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

/** `source`, with the name in each import as `rename` has it. */
function withImports(source: string, rename: (name: string) => string): string {
  const { importedFiles } = ts.preProcessFile(source);
  // From the last to the first, so that a change moves no place still to come.
  return importedFiles.reduceRight((text, { fileName, pos: quote }) => {
    const start = quote + 1;
    const end = start + fileName.length;
    return text.slice(0, start) + rename(fileName) + text.slice(end);
  }, source);
}

/**
 * Writes a package's declarations to `subfolder` of `esm/` and `cjs/` in `out`.
 * `relink` says what a file imports in place of a name.
 */
export function writeDeclarations(
  { folder, exports }: Member,
  out: string,
  subfolder = "",
  relink: (name: string, file: string) => string = (name) => name,
): void {
  const entries = Object.values(exports).map(builtFileOf);
  for (const [file, declaration] of declarationsOf(folder, entries)) {
    const linked = withImports(
      declaration,
      (name) => relink(name, file).replace(/\.ts$/, ".js"),
    );
    for (const kind of KINDS) {
      write(join(out, kind, subfolder, `${stemOf(file)}.d.ts`), linked);
    }
  }
}
