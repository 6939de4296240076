/**
 * Several values as one text key that sorts as they do, for stores that order
 * by bytes, such as DynamoDB, Workers KV, S3, Azure Tables and LevelDB.
 *
 * @example
 * ```ts
 * import { tupleKey } from "@x/tuple";
 * import assert from "node:assert/strict";
 *
 * const pages = tupleKey(["string", "integer"]);
 * assert.equal(pages.encode(["manual", 9]), "manual!a9!");
 * assert.equal(pages.encode(["manual", 10]), "manual!b10!");
 * assert.deepEqual(pages.decode("manual!b10!"), ["manual", 10]);
 * ```
 *
 * @module
 */

export { type Bytes, type BytesLike, DecodeError } from "@x/radix";
export { tupleKey } from "./tuple.ts";
export * from "./types.ts";
