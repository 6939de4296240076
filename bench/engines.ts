// Runs the contests against the built packages, in a process of Deno or of
// Node.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, stop } from "esbuild";
import { buildPackages } from "../scripts/build_npm.ts";
import {
  developmentImports,
  members,
  read,
  ROOT,
} from "../scripts/workspace.ts";
import type { Result } from "./measure.ts";

/** Where the built packages stand beside their peers. */
const STAGE: string = join(ROOT, "dist/bench");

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
    !["esbuild", "fast-check", "typescript", "wabt"].includes(name)
  );
  return Object.fromEntries(
    peers.map((name) => [name, imports[name].replace(`npm:${name}@`, "")]),
  );
}

/** Installs the peers, and builds the packages and the contests beside them. */
export async function prepare(): Promise<void> {
  mkdirSync(STAGE, { recursive: true });
  const manifest = JSON.stringify({
    type: "module",
    dependencies: peerVersions(),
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
  buildPackages(join(STAGE, "node_modules/@x"));
  // The command is timed as a process, in bench/limits.ts.
  const files = members().filter(({ folder }) => folder !== "cli").map((
    { folder },
  ) => `./${folder}/${folder}_bench.ts`);
  const contents = `${files.map((file) => `import "${file}";`).join("")}
    import { contests } from "./bench/contest.ts";
    import { measure } from "./bench/measure.ts";
    const [pattern] = process.argv.slice(2);
    console.log(JSON.stringify(pattern ? measure(new RegExp(pattern)) : contests.map(({ name }) => name)));`;
  await build({
    stdin: { contents, resolveDir: ROOT },
    outfile: join(STAGE, "contests.js"),
    bundle: true,
    ignoreAnnotations: true, // the root package.json says that no import has effects
    define: { "Deno.bench": "undefined" }, // so that only the chosen contests prepare
    packages: "external",
    platform: "node",
    format: "esm",
  });
  await stop();
}

function runContests<T>(engine: string, ...args: string[]): T {
  const [command, ...options] = ENGINES[engine];
  return JSON.parse(
    execFileSync(command, [...options, "contests.js", ...args], {
      cwd: STAGE,
      encoding: "utf8",
    }),
  );
}

/** Times each contest that matches `pattern` in a process of its own. */
export function alone(engine: string, pattern: string): Result[] {
  return runContests<string[]>(engine).filter((name) =>
    new RegExp(pattern).test(name)
  )
    .flatMap((name) =>
      runContests<Result[]>(engine, `^${RegExp.escape(name)}$`)
    );
}

/** Times them all in one process, where they share our loops. */
export function together(engine: string, pattern: string): Result[] {
  return runContests(engine, pattern);
}
