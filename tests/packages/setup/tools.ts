// The hosts and tools that the built packages are tried on. They are too large
// for deno.json, so each is installed from npm when a test first asks for it.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../../scripts/workspace.ts";
import { must } from "./process.ts";

/** The npm packages of each tool. Each has a folder, so versions can differ. */
const TOOLS = {
  "Node 20.0": { node: "20.0.0" },
  "Node 20.18": { node: "20.18.3" },
  "Node 20.20": { node: "20.20.2" },
  "npm 11": { npm: "11.19.1" },
  "npm 12": { node: "24.15.0", npm: "12.2.3" },
  "Deno 2.4": { deno: "2.4.4" },
  "Deno 2.5": { deno: "2.5.7" },
  "Bun": { bun: "1.5.0" },
  "workerd": { workerd: "1.20261211.1" },
  "workerd of July 2025": { workerd: "1.20250715.0" },
  "QuickJS": { "quickjs-emscripten": "0.32.0" },
  "Hermes": {
    "@babel/core": "7.29.21",
    "@babel/preset-env": "7.29.20",
    "hermes-engine-cli": "0.12.0",
  },
  "Playwright": { "playwright-core": "1.66.1" },
  "Jest": { jest: "30.5.2", "jest-environment-jsdom": "30.5.2" },
  "stand-ins": {
    "buffer": "6.0.3",
    "core-js": "3.52.0",
    "fast-text-encoding": "1.0.6",
    "fastestsmallesttextencoderdecoder": "1.0.22",
  },
  "TypeScript 4.9": { typescript: "4.9.5" },
  "TypeScript 5.4": { typescript: "5.4.5" },
  "TypeScript 5.9": { typescript: "5.9.3" },
  "TypeScript 7": { typescript: "7.1.2" },
  "package linters": { "@arethetypeswrong/cli": "0.18.5", publint: "0.3.25" },
};

/** A host or a tool. */
export type Tool = keyof typeof TOOLS;

// These put their program in place with an install script.
const allowScripts = { bun: true, deno: true, node: true, workerd: true };

/** The `node_modules` folder of `tool`, which is installed if need be. */
export function modulesOf(tool: Tool): string {
  const folder = join(ROOT, "dist/tools", tool.replaceAll(" ", "-"));
  mkdirSync(folder, { recursive: true });
  // Test files run side by side, and may ask for the same tool.
  using lock = Deno.openSync(join(folder, "lock"), {
    create: true,
    write: true,
  });
  lock.lockSync(true);
  const manifest = JSON.stringify({ dependencies: TOOLS[tool], allowScripts });
  // It is written last, so an install that was cut short is done again.
  const receipt = join(folder, "installed.json");
  if (!existsSync(receipt) || readFileSync(receipt, "utf8") !== manifest) {
    writeFileSync(join(folder, "package.json"), manifest);
    must(["npm", "install"], folder);
    writeFileSync(receipt, manifest);
  }
  return join(folder, "node_modules");
}

/** The path of the program `name` of `tool`. */
export function program(tool: Tool, name: string): string {
  return join(modulesOf(tool), ".bin", name);
}

/** The Node that runs a test for which its version is not the point. */
export function node(): string {
  return program("Node 20.20", "node");
}
