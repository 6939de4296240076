import { checkRange, checkText, foreign, shifted, toError } from "@x/radix/kit";
import { join, split } from "./groups.ts";
import { SLEB128, VLE, ZIGZAG } from "./signed.ts";
import { type Varint, varint, type VarintOptions } from "./varint.ts";

/** Unsigned LEB128, as in protobuf, DWARF and WebAssembly. */
export const leb128: Varint = /* @__PURE__ */ varint({
  name: "leb128",
  toGroups: split,
  toValue: join,
});

/** Signed LEB128, in two's complement, as in DWARF and WebAssembly. */
export const sleb128: Varint = /* @__PURE__ */ varint(SLEB128);

/** Protobuf's `sint64`: 0, -1, 1, -2, … are written as 0, 1, 2, 3, … */
export const zigzag: Varint = /* @__PURE__ */ varint(ZIGZAG);

/** A {@linkcode Varint} that also writes one character for each byte. */
export interface Vle extends Varint {
  /** The bytes of `value`, as characters up to U+00FF. */
  encodeString(value: number | bigint): string;
  /** The value at `text[offset]`, which must be safe, and the next offset. */
  decodeString(
    text: string,
    offset?: number,
    options?: VarintOptions,
  ): { value: number; offset: number };
}

function withStrings(): Vle {
  const { name } = VLE;
  const bytes = varint(VLE);
  return {
    ...bytes,
    encodeString: (value) => String.fromCharCode(...bytes.encode(value)),
    decodeString(text, offset = 0, options): { value: number; offset: number } {
      checkText(text, name);
      checkRange(offset, "offset", 0, Infinity, `decode ${name}`);
      const codes: number[] = [];
      for (let at = offset; at < text.length && codes.length < 10; at++) {
        const code = text.charCodeAt(at);
        if (code > 255) throw toError(name, foreign(text, at));
        codes.push(code);
        if (code < 128) break;
      }
      const read = shifted(offset, () => bytes.decode(codes, 0, options));
      return { value: read.value, offset: offset + read.offset };
    },
  };
}

/**
 * The format of vle-integers: a sign in the first byte, and the magnitude.
 *
 * @example
 * ```ts
 * import { vle } from "@x/varint";
 * import assert from "node:assert/strict";
 *
 * assert.equal(vle.encodeString(-1), "A");
 * assert.deepEqual(vle.decode([0xbb, 0x01]), { value: 123, offset: 2 });
 * ```
 */
export const vle: Vle = /* @__PURE__ */ withStrings();
