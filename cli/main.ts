/**
 * The `xenc` command: bytes and numbers as text, and back.
 *
 * @module
 */

import { run } from "./mod.ts";

export * from "./mod.ts";

if (import.meta.main) {
  // Deno is slow to load node:process.
  if ("Deno" in globalThis) Deno.exitCode = await run(Deno.args);
  else {
    const { default: process } = await import("node:process");
    process.exitCode = await run(process.argv.slice(2));
  }
}
