// The package.json of a separate npm package, made from its deno.json, its
// README and its imports.

import {
  importsOf,
  type Member,
  members,
  npmDependenciesOf,
  read,
  sourcesOf,
} from "../workspace.ts";
import { stemOf } from "./compile.ts";

/** The README's first paragraph, on one line. */
function descriptionOf({ folder }: Member): string {
  const [_title, paragraph] = read(folder, "README.md").split("\n\n");
  return paragraph.replaceAll("\n", " ");
}

/** The range of each other member that `member` imports. */
function siblingsOf({ folder }: Member): Record<string, string> {
  const imported = sourcesOf(folder).flatMap((file) =>
    importsOf(read(folder, file))
  );
  const used = members().filter(({ name }) =>
    imported.some((path) => path === name || path.startsWith(`${name}/`))
  );
  return Object.fromEntries(
    used.map(({ name, version }) => [name, `^${version}`]),
  );
}

/** The fields that lead from an import to its module and its types. */
function entryFieldsOf(member: Member): object {
  const exports: Record<string, object> = {};
  // For TypeScript's "node10" resolution, which does not read `exports`.
  const typesBySubpath: Record<string, string[]> = {};
  for (const [subpath, file] of Object.entries(member.exports)) {
    const stem = stemOf(file.slice("./".length));
    const [esm, cjs] = ["esm", "cjs"].map((kind) => ({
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

/** The content of `member`'s package.json. */
export function manifestOf(member: Member): object {
  const { license, engines } = JSON.parse(read("package.json"));
  return {
    name: member.name,
    version: member.version,
    description: descriptionOf(member),
    license,
    type: "module",
    sideEffects: false,
    engines,
    bin: member.folder === "cli" ? { xenc: "./bin.js" } : undefined,
    ...entryFieldsOf(member),
    dependencies: { ...siblingsOf(member), ...npmDependenciesOf(member) },
  };
}
