/**
 * Integers of up to 64 bits in as few bytes as they need.
 *
 * @example
 * ```ts
 * import { leb128 } from "@x/varint";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(leb128.encode(300), Uint8Array.of(0xac, 0x02));
 * assert.deepEqual(leb128.decode([0xac, 0x02]), { value: 300, offset: 2 });
 * ```
 *
 * @module
 */

export { type Bytes, DecodeError } from "@x/radix";
export { compactSize } from "./compact_size.ts";
export { int32, int64, leb128, sleb128, zigzag } from "./leb128.ts";
export { quic } from "./quic.ts";
export type { Varint, VarintBytes, VarintOptions } from "./varint.ts";
export { type Vle, vle } from "./vle.ts";
