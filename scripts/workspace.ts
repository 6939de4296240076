// What the workspace's `deno.json` files say, for the other scripts and the
// tests.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the checkout. */
export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** One package of the workspace. */
export interface Member {
  /** Its folder, which is also its name without the scope. */
  folder: string;
  name: string;
  version: string;
  /** The words that find it on npm. */
  keywords: string[];
  /** The file of each entry point, by subpath. */
  exports: Record<string, string>;
  /** The npm packages that it needs, by bare name. */
  imports?: Record<string, string>;
}

/** The text of a file of the checkout. */
export function read(...path: string[]): string {
  return readFileSync(join(ROOT, ...path), "utf8");
}

/** Every package: each folder at the top that has a `deno.json`. */
export function members(): Member[] {
  const folders = readdirSync(ROOT).filter((folder) =>
    existsSync(join(ROOT, folder, "deno.json"))
  );
  return folders.sort().map((folder) => ({
    folder,
    ...JSON.parse(read(folder, "deno.json")),
  }));
}

/**
 * The peers and tools that tests, benchmarks and scripts import: the `npm:`
 * specifier of each, by bare name.
 *
 * `deno task` fetches all that the root's `imports` and its default lock file
 * name, whatever the task. So these stand under `scopes`, the default lock file
 * is off, and each task names it with `--lock`.
 */
export function developmentImports(): Record<string, string> {
  return JSON.parse(read("deno.json")).scopes["./"];
}

/**
 * The file of every entry point of `packages`, from the root, by the name that
 * it is imported as.
 */
export function entryPoints(
  packages: Member[] = members(),
): Map<string, string> {
  return new Map(
    packages.flatMap(({ folder, name, exports }) =>
      Object.entries(exports).map(([subpath, file]) =>
        [name + subpath.slice(1), folder + file.slice(1)] as const
      )
    ),
  );
}

/** The packages' scope, without its `@`. */
export function scope(): string {
  const [{ name }] = members();
  return name.slice("@".length, name.indexOf("/"));
}

/** A package's or an entry point's name without its scope. */
export function subpathOf(name: string): string {
  return name.slice(name.indexOf("/") + 1);
}

/** The range of each npm package that `member` needs, by name. */
export function npmDependenciesOf(
  { imports = {} }: Member,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(imports).map((
      [name, specifier],
    ) => [name, specifier.replace(`npm:${name}@`, "")]),
  );
}

/** The modules that a package publishes, by their path in its folder. */
export function sourcesOf(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => /(?<!_test|_bench)\.ts$/.test(file)).sort();
}

/** What a module imports, less what the examples in its comments do. */
export function importsOf(source: string): string[] {
  const code = source.replace(/\/\*\*[^]*?\*\//g, "");
  return [...code.matchAll(/(?:\bfrom |\bimport\()"([^"]+)"/g)].map((match) =>
    match[1]
  );
}
