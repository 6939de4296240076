// Builds and packs the packages, and installs them and the tools that test
// them.

import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildPackages } from "../../scripts/build_npm.ts";
import { members, read, ROOT } from "../../scripts/workspace.ts";
import { exec, scratchFolder } from "../command.ts";

// Too large to be in deno.json, where everyone who runs a test would get them.
const TOOLS = {
  "@arethetypeswrong/cli": "0.18.5",
  bun: "1.5.0",
  node: "20.20.2",
  "playwright-core": "1.66.1",
  publint: "0.3.25",
  typescript: "7.1.2",
  workerd: "1.20261211.1",
};

export const TOOL_FOLDER: string = join(ROOT, "dist/tools");

/** Runs a program that must succeed, and gives its output. */
export function must(command: string[], cwd: string): string {
  const { status, out, err } = exec(command, "", cwd);
  assert.equal(status, 0, `${command.join(" ")}\n${out}${err}`);
  return out;
}

/** The path of a tool, which is installed if need be. */
export function tool(name: string): string {
  const allowScripts = { bun: true, node: true, workerd: true };
  const manifest = JSON.stringify({ dependencies: TOOLS, allowScripts });
  const path = join(TOOL_FOLDER, "node_modules/.bin", name);
  if (!existsSync(path) || read("dist/tools/package.json") !== manifest) {
    mkdirSync(TOOL_FOLDER, { recursive: true });
    writeFileSync(join(TOOL_FOLDER, "package.json"), manifest);
    must(["npm", "install"], TOOL_FOLDER);
  }
  return path;
}

/** An empty npm project in `path`. */
export function project(path: string): string {
  mkdirSync(path, { recursive: true });
  writeFileSync(
    join(path, "package.json"),
    JSON.stringify({ private: true, type: "module" }),
  );
  return path;
}

/** The packages, outside the checkout. */
export interface Installed {
  /** Has a folder for each built package. */
  built: string;
  /** The path of each package's tarball, by its folder. */
  tarballs: Record<string, string>;
  /** A project that has them all installed. */
  app: string;
}

/** Builds, packs and installs, in a folder that is removed at exit. */
export function install(): Installed {
  const folder = scratchFolder();
  addEventListener("unload", folder[Symbol.dispose]);
  const built = join(folder.path, "built");
  buildPackages(built);
  must(
    ["npm", "pack", ...readdirSync(built).map((name) => join(built, name))],
    folder.path,
  );
  const tarballs = Object.fromEntries(
    members().map((
      { folder: name, version },
    ) => [name, join(folder.path, `x-${name}-${version}.tgz`)]),
  );
  const app = project(join(folder.path, "app"));
  must(["npm", "install", ...Object.values(tarballs)], app);
  return { built, tarballs, app };
}
