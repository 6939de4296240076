/**
 * Counters kept as text, of any size and in any ordered alphabet.
 *
 * @example
 * ```ts
 * import { compare, inc } from "@x/counter";
 * import assert from "node:assert/strict";
 *
 * assert.equal(inc("Fz"), "G0");
 * assert.equal(compare("z", "10"), -1);
 * ```
 *
 * @module
 */

export { type Alphabet, DecodeError } from "@x/radix";
export * from "./counter.ts";
