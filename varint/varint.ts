// The functions of every format, made from its layout: the checks of their
// arguments, and their errors. A call takes a few nanoseconds, so each check is
// a quick test of the usual case, and a function apart has the rest.

import type { Bytes, DecodeOptions } from "@x/radix";
import {
  binaryBytes,
  checkInteger,
  checkRange,
  checkTarget,
  Fault,
  type Integer,
  modeOf,
  STRICT,
  toError,
  unsafeValue,
} from "@x/radix/kit";
import {
  type Halves,
  splitBigInt,
  splitNumber,
  toBigInt,
  toNumber,
} from "./halves.ts";
import {
  CUT_SHORT,
  type Layout,
  MOST_BYTES,
  OVERLONG,
  type Source,
} from "./layout.ts";

/** What a varint is read from. */
export type VarintBytes = ArrayBufferView | ArrayBufferLike | readonly number[];

/** With `mode: "strict"`, only the shortest form of a value is read. */
export type VarintOptions = Pick<DecodeOptions, "mode">;

/** One way to write integers as bytes. Its functions work detached. */
export interface Varint {
  /**
   * The bytes of `value`.
   *
   * @throws {RangeError} If it is no safe integer or `bigint` in the format's range.
   */
  encode(value: number | bigint): Bytes;
  /**
   * Writes `value` at `target[offset]`, and returns the next offset. A target
   * that is too small is a `RangeError`, and is left as it was.
   */
  encodeInto(
    value: number | bigint,
    target: Uint8Array,
    offset?: number,
  ): number;
  /**
   * The value at `bytes[offset]`, and the next offset.
   *
   * @throws {DecodeError} `"length"` if it is cut short or overlong, and
   * `"overflow"` if it is out of range or past 2^53 - 1.
   */
  decode(
    bytes: VarintBytes,
    offset?: number,
    options?: VarintOptions,
  ): { value: number; offset: number };
  /** The value at `bytes[offset]`, and the next offset. */
  decodeBigInt(
    bytes: VarintBytes,
    offset?: number,
    options?: VarintOptions,
  ): { value: bigint; offset: number };
  /** How many bytes `value` takes. */
  byteLength(value: number | bigint): number;
  /**
   * Whether the value at `bytes[offset]` is all there, be it sound or bad for
   * good. While this is false, a reader of a stream should wait for more.
   */
  isComplete(bytes: VarintBytes, offset?: number): boolean;
}

/**
 * The value that is being written. One that is read has halves of its own, since
 * a getter among its bytes may call these functions.
 */
const held: Halves = { high: 0, low: 0 };

/** Refuses an offset that is no integer from zero up. */
function checkOffset(offset: number, task: string): void {
  if (Number.isInteger(offset) && offset >= 0) return;
  checkRange(offset, "offset", 0, Infinity, task);
}

function describeRange({ signed, bits }: Layout): string {
  return signed ? `-2^${bits - 1} to 2^${bits - 1} - 1` : `0 to 2^${bits} - 1`;
}

/** The error for an integer that is outside the range of `layout`. */
function rangeError(layout: Layout, value: Integer): RangeError {
  const advice = value < 0 && layout.adviceForNegative || "";
  return new RangeError(
    `Cannot encode ${layout.name}: the value is outside the range ${
      describeRange(layout)
    }${advice}`,
  );
}

/** The error for the value at `index`, which has `problem` in place of a size. */
function readError(layout: Layout, problem: number, index: number): Error {
  const fail = (code: "length" | "overflow", what: string): Error =>
    toError(
      layout.name,
      new Fault(code, `the value is ${what}`, index),
    );
  if (problem === CUT_SHORT) return fail("length", "cut short");
  if (problem === OVERLONG) return fail("length", "not in its shortest form");
  return fail(
    "overflow",
    `over ${MOST_BYTES} bytes or outside the range ${describeRange(layout)}`,
  );
}

/**
 * `data`, ready to be read at `offset`. Of a plain array, only the items that
 * one value can reach are checked, so that a long one is read in linear time.
 */
function sourceOf(data: VarintBytes, offset: number, task: string): Source {
  if (!Array.isArray(data)) return binaryBytes(data, task);
  for (let i = offset; i < data.length && i < offset + MOST_BYTES; i++) {
    const item = data[i];
    if (typeof item !== "number" || item !== (item & 255)) {
      throw new RangeError(
        `Cannot ${task}: the item at index ${i} must be an integer from 0 to 255`,
      );
    }
  }
  return data;
}

/** Makes the functions of the format that `layout` describes. */
export function varint(layout: Layout): Varint {
  const { name, signed, bits, sizeOf, write, read } = layout;
  const encoding = `encode ${name}`;
  const decoding = `decode ${name}`;

  const beyond = 2 ** (signed ? bits - 1 : bits);
  const least = signed ? -beyond : 0;
  // QuickJS can compare a bigint with a large number wrongly.
  const [bigLeast, bigBeyond] = [least, beyond].map(BigInt);

  /** Puts `value` in `held`, if it is an integer in the format's range. */
  const hold = (value: Integer): void => {
    if (Number.isSafeInteger(value) && value >= least && value < beyond) {
      splitNumber(value as number, held);
    } else if (
      typeof value === "bigint" && value >= bigLeast && value < bigBeyond
    ) {
      splitBigInt(value, held);
    } else {
      checkInteger(value, encoding);
      throw rangeError(layout, value);
    }
  };

  /** `data`, ready to be read at `offset`, with both checked. */
  const checked = (data: VarintBytes, offset: number): Source => {
    checkOffset(offset, decoding);
    // An empty array may be a detached one, which only the long way finds out.
    return data instanceof Uint8Array && data.length
      ? data
      : sourceOf(data, offset, decoding);
  };

  /** Reads the value at `data[offset]` into `value`, and returns its size. */
  const readValue = (
    value: Halves,
    data: VarintBytes,
    offset: number,
    options?: VarintOptions,
  ): number => {
    const strict = options !== undefined && modeOf(options, name) === STRICT;
    const size = read(checked(data, offset), offset, value, strict);
    if (size < 0) throw readError(layout, size, offset);
    if (strict && size > sizeOf(value.high, value.low)) {
      throw readError(layout, OVERLONG, offset);
    }
    return size;
  };

  return {
    encode(value): Bytes {
      hold(value);
      const { high, low } = held;
      const bytes = new Uint8Array(sizeOf(high, low));
      write(high, low, bytes, 0);
      return bytes;
    },
    encodeInto(value, target, offset = 0): number {
      hold(value);
      checkOffset(offset, encoding);
      const { high, low } = held;
      const roomy = target instanceof Uint8Array &&
        offset + MOST_BYTES <= target.length;
      if (!roomy) checkTarget(target, offset + sizeOf(high, low), encoding);
      return write(high, low, target, offset);
    },
    decode(bytes, offset = 0, options): { value: number; offset: number } {
      const halves = { high: 0, low: 0 };
      const size = readValue(halves, bytes, offset, options);
      const value = toNumber(halves, signed);
      if (Math.abs(value) > Number.MAX_SAFE_INTEGER) {
        throw toError(name, unsafeValue("decodeBigInt"));
      }
      return { value, offset: offset + size };
    },
    decodeBigInt(
      bytes,
      offset = 0,
      options,
    ): { value: bigint; offset: number } {
      const halves = { high: 0, low: 0 };
      const size = readValue(halves, bytes, offset, options);
      return { value: toBigInt(halves, signed), offset: offset + size };
    },
    byteLength(value): number {
      hold(value);
      return sizeOf(held.high, held.low);
    },
    isComplete: (bytes, offset = 0) =>
      read(checked(bytes, offset), offset, { high: 0, low: 0 }, false) !==
        CUT_SHORT,
  };
}
