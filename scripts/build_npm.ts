// Builds the npm packages: one for each member in dist/npm/, or, with --single,
// all of them as the one package in dist/xenc/ that a git install gives.

import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import {
  entryPoints,
  importsOf,
  type Member,
  members,
  read,
  ROOT,
  sourcesOf,
} from "./workspace.ts";

const KINDS = { esm: ts.ModuleKind.ES2022, cjs: ts.ModuleKind.CommonJS };

// It starts the command with `import.meta.main`, which Node 20 lacks; a bin
// does that there.
const DENO_ENTRY = "main.ts";

function write(path: string, content: string | object): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    typeof content === "string"
      ? content
      : JSON.stringify(content, null, 2) + "\n",
  );
}

function emitted({ outputText, diagnostics }: ts.TranspileOutput): string {
  if (!diagnostics?.length) return outputText;
  const [{ file, messageText }] = diagnostics;
  throw new Error(
    `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
  );
}

/**
 * Writes a member's modules and declarations, with each import as `relink` has
 * it.
 */
function compile(
  folder: string,
  outFor: (kind: string) => string,
  relink: (name: string, file: string) => string,
): void {
  for (const file of sourcesOf(folder).filter((file) => file !== DENO_ENTRY)) {
    const source = read(folder, file).replace(
      /^((?! \*).*(?:\bfrom |\bimport\())"([^"]+)"/gm,
      (_, before: string, name: string) =>
        `${before}"${relink(name, file).replace(/\.ts$/, ".js")}"`,
    );
    const options = { fileName: `${folder}/${file}`, reportDiagnostics: true };
    const target = ts.ScriptTarget.ES2022;
    const types = emitted(
      ts.transpileDeclaration(source, {
        ...options,
        compilerOptions: { target },
      }),
    );
    for (const [kind, module] of Object.entries(KINDS)) {
      const compilerOptions = { target, module, esModuleInterop: true };
      const path = join(outFor(kind), file.slice(0, -3));
      write(
        path + ".js",
        emitted(ts.transpileModule(source, { ...options, compilerOptions })),
      );
      write(path + ".d.ts", types);
    }
  }
}

function markCommonJs(out: string): void {
  write(join(out, "cjs/package.json"), {
    type: "commonjs",
    sideEffects: false,
  });
}

function writeBin(out: string, entry: string): void {
  const path = join(out, "bin.js");
  write(
    path,
    `#!/usr/bin/env node\nimport { run } from "${entry}";\n\nprocess.exitCode = await run(process.argv.slice(2));\n`,
  );
  chmodSync(path, 0o755);
}

function dependenciesOf(
  { folder, imports = {} }: Member,
): Record<string, string> {
  const used = sourcesOf(folder).flatMap((file) =>
    importsOf(read(folder, file))
  );
  const uses = (name: string): boolean =>
    used.some((path) => `${path}/`.startsWith(`${name}/`));
  return Object.fromEntries([
    ...members().filter(({ name }) => uses(name)).map((
      { name, version },
    ) => [name, `^${version}`]),
    ...Object.entries(imports).map((
      [name, target],
    ) => [name, target.split("@").at(-1)]),
  ]);
}

function manifestOf(member: Member): object {
  const stems = Object.entries(member.exports).map(([subpath, file]) =>
    [subpath, file.slice(2).replace(DENO_ENTRY, "mod.ts").slice(0, -3)] as const
  );
  const files = (kind: string, stem: string): object => ({
    types: `./${kind}/${stem}.d.ts`,
    default: `./${kind}/${stem}.js`,
  });
  const subpaths = stems.filter(([subpath]) => subpath !== ".");
  return {
    name: member.name,
    version: member.version,
    description: read(member.folder, "README.md").split("\n\n")[1].replaceAll(
      "\n",
      " ",
    ),
    license: "MIT",
    type: "module",
    sideEffects: false,
    engines: { node: ">=20" },
    ...member.folder === "cli" && { bin: { xenc: "./bin.js" } },
    main: "./cjs/mod.js",
    types: "./cjs/mod.d.ts",
    exports: {
      ...Object.fromEntries(
        stems.map((
          [subpath, stem],
        ) => [subpath, {
          import: files("esm", stem),
          require: files("cjs", stem),
        }]),
      ),
      "./package.json": "./package.json",
    },
    // For TypeScript's "node10" resolution, which does not read `exports`.
    ...subpaths.length && {
      typesVersions: {
        "*": Object.fromEntries(
          subpaths.map((
            [subpath, stem],
          ) => [subpath.slice(2), [`./cjs/${stem}.d.ts`]]),
        ),
      },
    },
    dependencies: dependenciesOf(member),
  };
}

/**
 * Writes a package for each member to `dist`, in a folder of the member's name.
 */
export function buildPackages(dist: string): void {
  rmSync(dist, { recursive: true, force: true });
  for (const member of members()) {
    const out = join(dist, member.folder);
    compile(member.folder, (kind) => join(out, kind), (name) => name);
    markCommonJs(out);
    if (member.folder === "cli") writeBin(out, "./esm/mod.js");
    write(join(out, "package.json"), manifestOf(member));
    write(join(out, "README.md"), read(member.folder, "README.md"));
    write(join(out, "LICENSE"), read("LICENSE"));
  }
}

function buildSingle(out: string): void {
  rmSync(out, { recursive: true, force: true });
  const entries = entryPoints();
  for (const { folder } of members()) {
    compile(
      folder,
      (kind) => join(out, kind, folder),
      (name, file) =>
        entries.has(name)
          ? "../".repeat(file.split("/").length) + entries.get(name)
          : name,
    );
  }
  markCommonJs(out);
  writeBin(out, "./esm/cli/mod.js");
}

if (import.meta.main) {
  if (Deno.args.includes("--single")) buildSingle(join(ROOT, "dist/xenc"));
  else buildPackages(join(ROOT, "dist/npm"));
}
