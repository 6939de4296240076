/**
 * Keys for integers that sort as text, with larger numbers first.
 *
 * @example
 * ```ts
 * import { decode, encode } from "@x/invlex";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual([1, 16, 0].map(encode).sort().map(decode), [16, 1, 0]);
 * ```
 *
 * @module
 */

export { type Alphabet, DecodeError, type IntegerCodec } from "@x/radix";
export * from "./invlex.ts";
