/**
 * Dotted numbers, such as `50.-1`, with always room for one more between two.
 * For keys that a database sorts by itself, see `@x/bisect/keys`.
 *
 * @example
 * ```ts
 * import { between, compare } from "@x/bisect";
 * import assert from "node:assert/strict";
 *
 * assert.equal(between("50", "51"), "50.0");
 * assert.equal(compare("50.-1", "50.0"), -1);
 * ```
 *
 * @module
 */

export { type Alphabet, DecodeError } from "@x/radix";
export * from "./bisect.ts";
