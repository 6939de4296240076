/**
 * Random IDs in any alphabet, and UUIDs, long and short. IDs that sort by time
 * are in `@x/id/time`, and UUIDs made from a name in `@x/id/name`.
 *
 * @example
 * ```ts
 * import { randomId } from "@x/id";
 * import assert from "node:assert/strict";
 *
 * assert.equal(randomId().length, 22);
 * ```
 *
 * @module
 */

export { type Alphabet, DecodeError } from "@x/radix";
export * from "./generator.ts";
export { discardRandomPool } from "./random.ts";
export * from "./random_id.ts";
export * from "./short_uuid.ts";
export {
  formatUuid,
  isUuid,
  parseUuid,
  type UuidBytesOptions,
  type UuidOptions,
} from "./uuid.ts";
export { uuidv4 } from "./uuidv4.ts";
