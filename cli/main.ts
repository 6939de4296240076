/**
 * The `xenc` command: bytes and numbers as text, and back.
 *
 * @module
 */

import process from "node:process";
import { run } from "./mod.ts";

export * from "./mod.ts";

if (import.meta.main) process.exitCode = await run(process.argv.slice(2));
