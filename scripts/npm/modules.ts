// Compiles a package to a few chunks, as ES modules and as CommonJS.
//
// A runtime spends more time finding and linking a module than reading it. So
// each entry point is one module, and what they share is another. No file is in
// two, which keeps state single. Rollup leaves the code as TypeScript wrote it,
// with the `@__PURE__` comments that let a user's bundler drop most of a chunk.

import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import {
  type GetManualChunk,
  type OutputOptions,
  type Plugin,
  rollup,
  type RollupLog,
} from "rollup";
import ts from "typescript";
import { entryPoints, ROOT } from "../workspace.ts";
import { inlineConstants } from "./constants.ts";
import { refuseFaults } from "./declare.ts";
import { builtFileOf, KINDS, markKind } from "./files.ts";

/** Reads TypeScript files as JavaScript, and follows their relative imports. */
export const TYPESCRIPT: Plugin = {
  name: "typescript",
  resolveId: (name, importer) =>
    importer && name.startsWith(".") ? resolve(dirname(importer), name) : null,
  load(path): { code: string; map: string } {
    const source = readFileSync(path, "utf8");
    const { outputText, sourceMapText, diagnostics } = ts.transpileModule(
      source,
      {
        fileName: path,
        reportDiagnostics: true,
        transformers: { before: [inlineConstants] },
        compilerOptions: {
          target: ts.ScriptTarget.ES2022,
          module: ts.ModuleKind.ES2022,
          sourceMap: true,
          inlineSources: true,
        },
      },
    );
    refuseFaults(diagnostics);
    return { code: outputText, map: sourceMapText! };
  },
};

/** Stops the build at any warning, such as of an import that is not found. */
export function onwarn({ message }: RollupLog): never {
  throw new Error(`Cannot compile for npm: ${message}`);
}

/** How every chunk is written. */
export const OUTPUT: OutputOptions = {
  generatedCode: { preset: "es2015", symbols: false },
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  sourcemap: true,
  // A source is named by its path in the checkout, wherever the build goes.
  sourcemapPathTransform: (path, map) =>
    relative(ROOT, resolve(dirname(map), path)),
  // CommonJS is written as TypeScript writes it. Jest has no `import()`.
  exports: "named",
  esModule: true,
  interop: "auto",
  externalLiveBindings: false,
  dynamicImportInCjs: false,
};

/**
 * The chunk of a file that several entry points need. What a lite one needs
 * stays apart from the rest, which it would otherwise have to load.
 */
const sharedChunkOf: GetManualChunk = (path, { getModuleInfo }) => {
  // A set's loop also visits what is added on the way.
  const users = new Set([path]);
  for (const user of users) {
    for (const importer of getModuleInfo(user)!.importers) users.add(importer);
  }
  const entries = [...users].filter((user) => getModuleInfo(user)!.isEntry);
  if (entries.length < 2) return;
  return entries.some((entry) => basename(entry) === "lite.ts")
    ? "shared_with_lite"
    : "shared";
};

/** Where a package's modules go, inside `esm/` and `cjs/`. */
export interface Layout {
  /** The folder for its chunks. */
  chunks: string;
  /**
   * The module of each entry point that is built there, without its extension,
   * by name. Any other is imported by its name.
   */
  stems: Map<string, string>;
}

/** Writes the modules of the entry points `names`, of one package, in `out`. */
export async function writeModules(
  names: string[],
  out: string,
  { chunks, stems }: Layout,
): Promise<void> {
  const files = entryPoints();
  const otherPackages: Plugin = {
    name: "other packages",
    resolveId(name, importer) {
      if (!importer) return null;
      // Rollup takes such a path to start in the output's folder.
      return stems.has(name)
        ? { id: `/${stems.get(name)}.js`, external: "relative" }
        : { id: name, external: true };
    },
  };
  await using build = await rollup({
    input: Object.fromEntries(names.map((name) => [
      stems.get(name),
      join(ROOT, builtFileOf(files.get(name)!)),
    ])),
    plugins: [TYPESCRIPT, otherPackages],
    treeshake: false,
    onwarn,
  });
  for (const format of KINDS) {
    await build.write({
      ...OUTPUT,
      format,
      dir: join(out, format),
      chunkFileNames: `${chunks}/[name].js`,
      manualChunks: sharedChunkOf,
      paths: (id) => id.replace(/^\//, ""),
    });
  }
  markKind(join(out, "cjs"), "cjs");
}
