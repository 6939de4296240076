/**
 * Numbers of any size, kept as strings.
 *
 * @example
 * ```ts
 * import { incInt, toHex } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.equal(incInt("99999999999999999999"), "100000000000000000000");
 * assert.equal(toHex("9007199254740993"), "20000000000001");
 * ```
 *
 * @module
 */

export { type Alphabet, type Bytes, DecodeError } from "@x/radix";
export * from "./arithmetic.ts";
export * from "./bases.ts";
export * from "./format.ts";
export * from "./hex.ts";
export * from "./rounding.ts";
export * from "./zeros.ts";
