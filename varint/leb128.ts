// LEB128, and the four ways in which it is given a sign.

import {
  readSigned,
  readUnsigned,
  signedSize,
  unsignedSize,
  writeIfPlain,
  writeSigned,
  writeUnsigned,
} from "./groups.ts";
import { highAfterLeft, lowAfterRight, signMask } from "./halves.ts";
import { OUT_OF_RANGE } from "./layout.ts";
import { type Varint, varint } from "./varint.ts";

/**
 * `format`, with `writeIfPlain` in front. The engine can inline that into a
 * caller's loop, as it cannot the functions that all formats share.
 */
function withQuickWriter(format: Varint): Varint {
  const { encodeInto } = format;
  return {
    ...format,
    encodeInto: (value, target, offset = 0) =>
      writeIfPlain(value, target, offset) || encodeInto(value, target, offset),
  };
}

/**
 * Unsigned LEB128, as in protobuf, DWARF and WebAssembly: 0 to 2^64 - 1.
 *
 * @example
 * ```ts
 * import { leb128 } from "@x/varint";
 * import assert from "node:assert/strict";
 *
 * const packet = new Uint8Array(8);
 * assert.equal(leb128.encodeInto(300, packet, 1), 3);
 * assert.deepEqual(leb128.decode(packet, 1), { value: 300, offset: 3 });
 * ```
 */
export const leb128: Varint = /* @__PURE__ */ withQuickWriter(
  /* @__PURE__ */ varint({
    name: "leb128",
    signed: false,
    bits: 64,
    adviceForNegative: " (use int64, zigzag or sleb128)",
    sizeOf: unsignedSize,
    write: writeUnsigned,
    read: readUnsigned,
  }),
);

/**
 * Protobuf's `int32` and `int64`: the LEB128 of a value's 64 bits in two's
 * complement, so that every negative value takes 10 bytes.
 *
 * @example
 * ```ts
 * import { int64 } from "@x/varint";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(int64.decode(int64.encode(-2)), { value: -2, offset: 10 });
 * ```
 */
export const int64: Varint = /* @__PURE__ */ withQuickWriter(
  /* @__PURE__ */ varint({
    name: "int64",
    signed: true,
    bits: 64,
    sizeOf: unsignedSize,
    write: writeUnsigned,
    read: readUnsigned,
  }),
);

/**
 * Minecraft's VarInt: the LEB128 of a value's 32 bits in two's complement, in at
 * most 5 bytes. It also reads the 10 bytes that protobuf writes for a negative
 * `int32`.
 *
 * @example
 * ```ts
 * import { int32 } from "@x/varint";
 * import assert from "node:assert/strict";
 *
 * assert.equal(int32.decode([0xf9, 0xff, 0xff, 0xff, 0x0f]).value, -7);
 * ```
 */
export const int32: Varint = /* @__PURE__ */ varint({
  name: "int32",
  signed: true,
  bits: 32,
  sizeOf: (_high, low) => unsignedSize(0, low),
  write: (_high, low, target, at) => writeUnsigned(0, low, target, at),
  read(bytes, at, value): number {
    const size = readUnsigned(bytes, at, value);
    if (size < 0) return size;
    // The high half is either left out, or all copies of the sign.
    const sign = signMask(value.low);
    if (value.high !== 0 && value.high !== sign) return OUT_OF_RANGE;
    value.high = sign;
    return size;
  },
});

/**
 * Protobuf's `sint32` and `sint64`: 0, -1, 1, -2, … are written as the LEB128
 * of 0, 1, 2, 3, …
 *
 * @example
 * ```ts
 * import { zigzag } from "@x/varint";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(zigzag.encode(-2), Uint8Array.of(3));
 * ```
 */
export const zigzag: Varint = /* @__PURE__ */ varint({
  name: "zigzag",
  signed: true,
  bits: 64,
  sizeOf: signedSize,
  write(high, low, target, at): number {
    // The value is doubled, and then a negative one has every bit flipped.
    const sign = signMask(high);
    const doubledHigh = highAfterLeft(high, low, 1);
    return writeUnsigned(doubledHigh ^ sign, low << 1 ^ sign, target, at);
  },
  read(bytes, at, value): number {
    const size = readUnsigned(bytes, at, value);
    const { high, low } = value;
    // The lowest bit is the sign, and this copies it to all 32.
    const sign = ~(low & 1) + 1;
    value.high = high >>> 1 ^ sign;
    value.low = lowAfterRight(high, low, 1) ^ sign;
    return size;
  },
});

/**
 * Signed LEB128, as in DWARF and WebAssembly: two's complement, cut off where
 * only copies of the sign are left.
 *
 * @example
 * ```ts
 * import { sleb128 } from "@x/varint";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(sleb128.encode(-129), Uint8Array.of(0xff, 0x7e));
 * ```
 */
export const sleb128: Varint = /* @__PURE__ */ varint({
  name: "sleb128",
  signed: true,
  bits: 64,
  sizeOf: signedSize,
  write: writeSigned,
  read: readSigned,
});
