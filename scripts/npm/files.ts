// The files of a built package: where they stand, and how they are written.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** The kinds of module, which are also the folders that they are written to. */
export const KINDS = ["esm", "cjs"] as const;

/**
 * The file that is built for the entry point `file`. A `main.ts` starts the
 * command with `import.meta.main`, which Node 20 lacks; a bin does that there.
 */
export function builtFileOf(file: string): string {
  return file.replace(/^\.\//, "").replace(/(^|\/)main\.ts$/, "$1mod.ts");
}

/** The path, without its extension, of the built module for an entry point. */
export function stemOf(file: string): string {
  return builtFileOf(file).replace(/\.ts$/, "");
}

/** The way up from the file at `path` to the folder that `path` starts in. */
export function wayUpFrom(path: string): string {
  return "../".repeat(path.split("/").length - 1);
}

/** Writes text, or an object as JSON, and makes the folders on the way. */
export function write(path: string, content: string | object): void {
  const text = typeof content === "string"
    ? content
    : JSON.stringify(content, null, 2) + "\n";
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Says that the modules in `folder` are of `kind`. */
export function markKind(folder: string, kind: typeof KINDS[number]): void {
  const type = kind === "esm" ? "module" : "commonjs";
  write(`${folder}/package.json`, { type, sideEffects: false });
}
