// Picks the way to read and write that suits this runtime.

import { denoFiles } from "./deno_files.ts";
import type { Files } from "./files.ts";

/**
 * The files of this runtime. Deno gets its own, since loading `node:fs` there
 * takes as long as encoding 100 MiB.
 */
export async function runtimeFiles(): Promise<Files> {
  return "Deno" in globalThis
    ? denoFiles
    : (await import("./node_files.ts")).nodeFiles;
}
