/**
 * The `xenc` command, as a function.
 *
 * @module
 */

export { DecodeError } from "@x/radix";
export { run } from "./run.ts";
