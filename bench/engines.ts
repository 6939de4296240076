// Runs a benchmark against the built packages, in a process of Deno or of
// Node.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, stop } from "esbuild";
import { developmentImports, read, ROOT } from "../scripts/workspace.ts";

/** Where the built packages stand beside their peers. */
export const STAGE: string = join(ROOT, "dist/bench");

/** The command that runs a script on each engine. */
export const ENGINES: Record<string, string[]> = {
  Deno: [
    Deno.execPath(),
    "run",
    "-A",
    "--no-config",
    "--node-modules-dir=manual",
  ],
  Node: ["node"],
};

/** The version of each peer. */
export function peerVersions(): Record<string, string> {
  const imports = developmentImports();
  const peers = Object.keys(imports).filter((name) =>
    !["esbuild", "fast-check", "rollup", "typescript", "wabt"].includes(name)
  );
  return Object.fromEntries(
    peers.map((name) => [name, imports[name].replace(`npm:${name}@`, "")]),
  );
}

/** Installs the peers, and builds the packages beside them. */
export function stage(): void {
  mkdirSync(STAGE, { recursive: true });
  const manifest = JSON.stringify({
    type: "module",
    dependencies: {
      ...JSON.parse(read("package.json")).dependencies,
      ...peerVersions(),
    },
  });
  if (
    !existsSync(join(STAGE, "node_modules")) ||
    read("dist/bench/package.json") !== manifest
  ) {
    writeFileSync(join(STAGE, "package.json"), manifest);
    execFileSync("npm", ["install", "--silent"], {
      cwd: STAGE,
      stdio: "inherit",
    });
  }
  const packages = join(STAGE, "node_modules/@x");
  execFileSync(Deno.execPath(), ["task", "--quiet", "build:npm"], {
    cwd: ROOT,
  });
  rmSync(packages, { recursive: true, force: true });
  cpSync(join(ROOT, "dist/npm"), packages, { recursive: true });
}

/** Bundles `contents`, a script in the checkout's folder, into `file`. */
export async function bundle(file: string, contents: string): Promise<void> {
  await build({
    stdin: { contents, resolveDir: ROOT },
    outfile: join(STAGE, file),
    bundle: true,
    ignoreAnnotations: true, // the root package.json says that no import has effects
    define: { "Deno.bench": "undefined" }, // so that only the chosen contests prepare
    packages: "external",
    platform: "node",
    format: "esm",
  });
  await stop();
}

/** Runs a bundled `file` on `engine`, and gives the JSON that it prints. */
export function runScript<T>(engine: string, file: string, pattern: string): T {
  const [command, ...options] = ENGINES[engine];
  return JSON.parse(
    execFileSync(command, [...options, file, pattern], {
      cwd: STAGE,
      encoding: "utf8",
    }),
  );
}
