// Renames the packages' scope in every file of the checkout:
// `deno task set-scope NAME`.

import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT, scope } from "./workspace.ts";

// JSR's rule, which is stricter than npm's.
const SHORTEST = 2;
const LONGEST = 20;
const WORDS_WITH_HYPHENS = /^[a-z\d]+(-[a-z\d]+)*$/;

// What is not ours, what is built, and test values, which may hold any text.
const LEFT_ALONE = [".git", "node_modules", "dist", "coverage", "vectors"];

/** Why `name` can be no scope, if so. */
export function faultOf(name: string): string | undefined {
  if (name.length < SHORTEST || name.length > LONGEST) {
    return `a scope has ${SHORTEST} to ${LONGEST} characters`;
  }
  if (!WORDS_WITH_HYPHENS.test(name)) {
    return "a scope has only a-z and 0-9, with single hyphens between them";
  }
}

/**
 * Matches `name` where it is a scope: in a package's name, in a pattern for
 * one, alone in quotes, or at the start of a tarball's name.
 */
function usesOf(name: string): RegExp {
  const quote = "[\"'`]";
  // Copies of a package know each other by registered symbols, whatever scope
  // each was published under.
  const notInSymbol = `(?<!Symbol\\.for\\(\\s*${quote}@)`;
  const inName = `(?<=(?<!\\w)@)${notInSymbol}${name}(?=\\\\?/|${quote})`;
  const inTarball = `(?<![\\w-])${name}(?=-[\\w.*\${}-]+\\.tgz)`;
  return new RegExp(`${inName}|${inTarball}`, "g");
}

/** `text`, with the scope `to` in place of the scope `from`. */
export function renamed(text: string, from: string, to: string): string {
  return text.replace(usesOf(from), to);
}

/** Each text file under `folder`, as its path from the root and its text. */
function* textFiles(folder = ""): Generator<[path: string, text: string]> {
  for (
    const entry of readdirSync(join(ROOT, folder), { withFileTypes: true })
  ) {
    if (LEFT_ALONE.includes(entry.name)) continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* textFiles(path);
    if (!entry.isFile()) continue;
    const text = read(path);
    if (!text.includes("\0")) yield [path, text];
  }
}

function refuse(reason: string): never {
  console.error(`Cannot set the scope: ${reason}`);
  Deno.exit(2);
}

function setScope(name: string): void {
  const fault = faultOf(name);
  if (fault) refuse(fault);
  const old = scope();
  const files = [...textFiles()];
  // A later renaming could not tell our packages from the others.
  const clash = name !== old &&
    files.find(([, text]) => usesOf(name).test(text));
  if (clash) {
    refuse(`${clash[0]} has that name for something else (choose another)`);
  }
  let changed = 0;
  for (const [path, text] of files) {
    const newText = renamed(text, old, name);
    if (newText === text) continue;
    writeFileSync(join(ROOT, path), newText);
    changed++;
  }
  // A name of another length moves line ends and table columns.
  execFileSync(Deno.execPath(), ["fmt", "--quiet"], { cwd: ROOT });
  console.log(`The scope is now @${name}; ${changed} files changed.`);
}

if (import.meta.main) {
  if (Deno.args.length !== 1) {
    refuse("it takes one name (deno task set-scope NAME)");
  }
  setScope(Deno.args[0].replace(/^@/, ""));
}
