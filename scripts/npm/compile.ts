// Compiles a package's TypeScript, file by file, to ES modules and CommonJS,
// and declares its types.

import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import ts from "typescript";
import { type Member, read, sourcesOf } from "../workspace.ts";
import { declarationsOf, refuseFaults } from "./declare.ts";

/** The kinds of module, by the folder that each is written to. */
const KINDS = { esm: ts.ModuleKind.ES2022, cjs: ts.ModuleKind.CommonJS };

const TARGET = ts.ScriptTarget.ES2022;

// It starts the command with `import.meta.main`, which Node 20 lacks; a bin
// does that there.
const DENO_MAIN = /(^|\/)main\.ts$/;

/** The path, without its extension, of the built module for an entry point. */
export function stemOf(file: string): string {
  return file.replace(DENO_MAIN, "$1mod.ts").replace(/\.ts$/, "");
}

/** Writes text, or an object as JSON, and makes the folders on the way. */
export function write(path: string, content: string | object): void {
  const text = typeof content === "string"
    ? content
    : JSON.stringify(content, null, 2) + "\n";
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function transpile(
  path: string,
  source: string,
  module: ts.ModuleKind,
): string {
  const { outputText, diagnostics } = ts.transpileModule(source, {
    fileName: path,
    reportDiagnostics: true,
    compilerOptions: { target: TARGET, module, esModuleInterop: true },
  });
  refuseFaults(diagnostics);
  return outputText;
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

/** Where a package is compiled to. */
export interface Destination {
  /** The folder that gets `esm/` and `cjs/`. */
  out: string;
  /** The package's own folder inside each of those, if it has one. */
  subfolder?: string;
  /** What `file` imports in place of `name`. */
  relink?: (name: string, file: string) => string;
}

/** Writes the modules and declarations of a package. */
export function compile(
  { folder, exports }: Member,
  { out, subfolder = "", relink = (name) => name }: Destination,
): void {
  const entries = Object.values(exports).map((file) =>
    `${stemOf(normalize(file))}.ts`
  );
  const declarations = declarationsOf(folder, entries);
  for (const file of sourcesOf(folder)) {
    if (DENO_MAIN.test(file)) continue;
    const linked = (text: string): string =>
      withImports(text, (name) => relink(name, file).replace(/\.ts$/, ".js"));
    const source = linked(read(folder, file));
    const types = declarations.get(file);
    for (const [kind, module] of Object.entries(KINDS)) {
      const path = join(out, kind, subfolder, stemOf(file));
      write(`${path}.js`, transpile(`${folder}/${file}`, source, module));
      if (types) write(`${path}.d.ts`, linked(types));
    }
  }
  write(join(out, "cjs/package.json"), {
    type: "commonjs",
    sideEffects: false,
  });
}

/** Writes `bin.js`, which starts the command that the module `entry` exports. */
export function writeBin(out: string, entry: string): void {
  const path = join(out, "bin.js");
  write(
    path,
    `#!/usr/bin/env node
import { run } from "${entry}";

process.exitCode = await run(process.argv.slice(2));
`,
  );
  chmodSync(path, 0o755);
}
