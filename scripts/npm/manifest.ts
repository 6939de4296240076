// The package.json of a separate npm package, and the texts beside it.

import { join } from "node:path";
import { members, read } from "../workspace.ts";
import { KINDS, stemOf, write } from "./files.ts";

/** What a package's manifest is made from. */
export interface Package {
  name: string;
  keywords: string[];
  /** The source file of each entry point, by subpath. */
  exports: Record<string, string>;
  readme: string;
  /** All that its modules import. */
  imported: string[];
  npmDependencies?: Record<string, string>;
  bin?: Record<string, string>;
}

/** The README's first paragraph, on one line. */
function descriptionOf({ readme }: Package): string {
  const [_title, paragraph] = readme.split("\n\n");
  return paragraph.replaceAll("\n", " ");
}

/** The range of each member that the package imports. */
function siblingsOf({ imported }: Package): Record<string, string> {
  const used = members().filter(({ name }) =>
    imported.some((path) => path === name || path.startsWith(`${name}/`))
  );
  return Object.fromEntries(
    used.map(({ name, version }) => [name, `^${version}`]),
  );
}

/** The fields that lead from an import to its module and its types. */
function entryFieldsOf({ exports: files }: Package): object {
  const exports: Record<string, object> = {};
  // For TypeScript's "node10" resolution, which does not read `exports`.
  const typesBySubpath: Record<string, string[]> = {};
  for (const [subpath, file] of Object.entries(files)) {
    const stem = stemOf(file);
    const [esm, cjs] = KINDS.map((kind) => ({
      types: `./${kind}/${stem}.d.ts`,
      default: `./${kind}/${stem}.js`,
    }));
    exports[subpath] = { import: esm, require: cjs };
    if (subpath !== ".") {
      typesBySubpath[subpath.slice("./".length)] = [cjs.types];
    }
  }
  const hasSubpaths = Object.keys(typesBySubpath).length > 0;
  return {
    main: "./cjs/mod.js",
    types: "./cjs/mod.d.ts",
    exports: { ...exports, "./package.json": "./package.json" },
    typesVersions: hasSubpaths ? { "*": typesBySubpath } : undefined,
  };
}

/** Writes the package.json, README and licence of `npmPackage` to `out`. */
export function writeManifest(out: string, npmPackage: Package): void {
  const { name, keywords, readme, npmDependencies, bin } = npmPackage;
  const { version, license, engines } = JSON.parse(read("package.json"));
  write(join(out, "package.json"), {
    name,
    version,
    description: descriptionOf(npmPackage),
    keywords,
    license,
    type: bin ? "commonjs" : "module",
    sideEffects: false,
    engines,
    bin,
    ...entryFieldsOf(npmPackage),
    dependencies: { ...siblingsOf(npmPackage), ...npmDependencies },
  });
  write(join(out, "README.md"), readme);
  write(join(out, "LICENSE"), read("LICENSE"));
}
