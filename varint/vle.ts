// The format of vle-integers. The first byte holds the sign and the low 6 bits
// of the magnitude, and the rest of the magnitude follows as in LEB128.

import { checkRange, checkText, Fault, shifted, toError } from "@x/radix/kit";
import { groupsFor, readGroups, writeUnsigned } from "./groups.ts";
import { bitLength, type Halves, lowAfterRight } from "./halves.ts";
import { MOST_BYTES, OUT_OF_RANGE, OVERLONG, type Source } from "./layout.ts";
import { type Varint, varint, type VarintOptions } from "./varint.ts";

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

const NAME = "vle";
/** How many bits of the magnitude the first byte holds. */
const HEAD = 6;
const HEAD_MASK = 0x3f;
const MINUS = 0x40;
const MORE = 0x80;
/** Nine bytes hold 62 bits, so a tenth holds only two. */
const LARGEST_TENTH_BYTE = 0b11;
const LARGEST_BYTE = 0xff;

/** The high half of minus a value: `~high`, plus the carry of `~low + 1`. */
function negatedHigh(high: number, low: number): number {
  return low ? ~high : ~high + 1 | 0;
}

function sizeOf(high: number, low: number): number {
  const bits = high < 0
    ? bitLength(negatedHigh(high, low), -low | 0)
    : bitLength(high, low);
  return groupsFor(1 + bits);
}

function write(
  high: number,
  low: number,
  target: Uint8Array,
  at: number,
): number {
  const sign = high < 0 ? MINUS : 0;
  if (sign) {
    high = negatedHigh(high, low);
    low = -low | 0;
  }
  const restHigh = high >>> HEAD;
  const restLow = lowAfterRight(high, low, HEAD);
  const more = restHigh | restLow ? MORE : 0;
  target[at] = more | sign | low & HEAD_MASK;
  return more ? writeUnsigned(restHigh, restLow, target, at + 1) : at + 1;
}

function read(
  bytes: Source,
  at: number,
  value: Halves,
  strict: boolean,
): number {
  const size = readGroups(bytes, at, value);
  if (size < 0) return size;
  // Zero is written without a sign.
  if (strict && bytes[at] === MINUS) return OVERLONG;
  const tenth = size === MOST_BYTES ? bytes[at + size - 1] : 0;
  if (tenth > LARGEST_TENTH_BYTE) return OUT_OF_RANGE;
  // Taking the sign out moves the bits above it down by one, which makes room
  // for the second bit of a tenth byte.
  const high = lowAfterRight(tenth >> 1, value.high, 1);
  const movedLow = lowAfterRight(value.high, value.low, 1);
  const low = movedLow & ~HEAD_MASK | value.low & HEAD_MASK;
  const negative = (bytes[at] & MINUS) !== 0 && (high | low) !== 0;
  value.high = negative ? negatedHigh(high, low) : high;
  value.low = negative ? -low | 0 : low;
  // A magnitude that is too large for 64 bits leaves the wrong sign.
  return negative === value.high < 0 ? size : OUT_OF_RANGE;
}

/** The characters of the value at `text[offset]`, as bytes. */
function codesAt(text: string, offset: number): number[] {
  const codes: number[] = [];
  const end = Math.min(text.length, offset + MOST_BYTES);
  for (let i = offset; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code > LARGEST_BYTE) {
      const reason = "a character is over U+00FF, the largest byte";
      throw toError(NAME, new Fault("character", reason, i));
    }
    codes.push(code);
    if (code < MORE) break;
  }
  return codes;
}

function withStrings(format: Varint): Vle {
  let spare: Uint8Array | undefined;
  return {
    ...format,
    encodeString(value): string {
      spare ??= new Uint8Array(MOST_BYTES);
      const size = format.encodeInto(value, spare);
      let text = "";
      for (let i = 0; i < size; i++) text += String.fromCharCode(spare[i]);
      return text;
    },
    decodeString(text, offset = 0, options): { value: number; offset: number } {
      checkText(text, NAME);
      checkRange(offset, "offset", 0, Infinity, `decode ${NAME}`);
      const codes = codesAt(text, offset);
      const found = shifted(offset, () => format.decode(codes, 0, options));
      return { value: found.value, offset: offset + found.offset };
    },
  };
}

/**
 * The format of vle-integers, without its ceiling of 2^31: a sign in the first
 * byte, and the magnitude.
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
export const vle: Vle = /* @__PURE__ */ withStrings(
  /* @__PURE__ */ varint({
    name: NAME,
    signed: true,
    bits: 64,
    sizeOf,
    write,
    read,
  }),
);
