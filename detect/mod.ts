/**
 * Finds the formats that a text may be in, and ranks them by likelihood.
 *
 * @example
 * ```ts
 * import { detect } from "@x/detect";
 * import assert from "node:assert/strict";
 *
 * const [{ name, bytes }] = detect("Zm9vYmFy");
 * assert.equal(name, "base64");
 * assert.equal(String.fromCharCode(...bytes), "foobar");
 * ```
 *
 * @module
 */

export { type Bytes, DecodeError, type DecodeErrorCode } from "@x/radix";
export { detect } from "./detect.ts";
export type { Detection, Evidence } from "./reading.ts";
export { type Answer, shortlist, type ShortlistOptions } from "./shortlist.ts";
