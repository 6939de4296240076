import type { Bytes, DecodeOptions } from "@x/radix";
import {
  binaryBytes,
  checkInteger,
  checkRange,
  checkTarget,
  cutShort,
  faultAt,
  type Integer,
  modeOf,
  STRICT,
  toError,
  unsafeValue,
} from "@x/radix/kit";

/** What a varint is read from. */
export type VarintBytes = ArrayBufferView | ArrayBufferLike | readonly number[];

/** With `mode: "strict"`, only the shortest form of a value is read. */
export type VarintOptions = Pick<DecodeOptions, "mode">;

/** One way to write 64-bit integers as bytes. Its functions work detached. */
export interface Varint {
  /** The bytes of `value`. */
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
  /** The value at `bytes[offset]`, which must be safe, and the next offset. */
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
}

/** How a format turns a value into groups of 7 bits and back. */
export interface Layout {
  readonly name: string;
  readonly signed?: boolean;
  toGroups(value: Integer): number[];
  /** A `bigint` only if no `number` holds the value. */
  toValue(bytes: Uint8Array, from: number, to: number): Integer;
}

/** Makes the functions of the format that `layout` describes. */
export function varint({ name, signed, toGroups, toValue }: Layout): Varint {
  const task = "encode " + name;
  const [least, beyond] = signed ? [-(2 ** 63), 2 ** 63] : [0, 2 ** 64];

  const toBytes = (value: Integer): number[] => {
    checkInteger(value, task);
    if (value < least || value >= beyond) {
      throw new RangeError(
        `Cannot ${task}: the value is out of range`,
      );
    }
    return toGroups(value).map((group, i, { length }) =>
      i + 1 < length ? group | 128 : group
    );
  };

  const read = <T>(
    as: (value: Integer) => T,
    data: VarintBytes,
    offset = 0,
    options?: VarintOptions,
  ): { value: T; offset: number } => {
    checkRange(offset, "offset", 0, Infinity, "decode " + name);
    const mode = modeOf(options, name);
    // Of an array, only the 10 bytes that a value can take are converted.
    const from = Array.isArray(data) ? 0 : offset;
    if (Array.isArray(data)) data = data.slice(offset, offset + 10);
    const bytes = data instanceof Uint8Array && data.length
      ? data
      : binaryBytes(data, "decode " + name);
    let to = from;
    do if (to >= bytes.length) throw toError(name, cutShort(offset)); while (
      bytes[to++] > 127 && to < from + 10
    );
    const value = toValue(bytes, from, to);
    if (bytes[to - 1] > 127 || value < least || value >= beyond) {
      throw toError(
        name,
        faultAt("overflow", "the value is out of range", offset),
      );
    }
    // Any other form of the value differs from the shortest in one of its
    // bytes.
    if (
      mode === STRICT &&
      toBytes(value).some((byte, i) => byte !== bytes[from + i])
    ) {
      throw toError(name, faultAt("length", "the value is overlong", offset));
    }
    return { value: as(value), offset: offset + to - from };
  };
  const asNumber = (value: Integer): number => {
    if (typeof value === "number") return value;
    throw toError(name, unsafeValue("decodeBigInt"));
  };

  return {
    encode: (value) => new Uint8Array(toBytes(value)),
    encodeInto(value, target, offset = 0): number {
      // An unsigned value is its own groups, and a safe one takes at most 8
      // bytes.
      if (
        least === 0 && Number.isSafeInteger(value) && value >= 0 &&
        target instanceof Uint8Array &&
        offset === offset >>> 0 && offset + 8 <= target.length
      ) {
        let rest = value as number;
        // Dividing by 128 is exact, and `|` drops the fraction.
        for (; rest >= 2 ** 31; rest /= 128) target[offset++] = rest | 128;
        for (rest |= 0; rest > 127; rest >>= 7) target[offset++] = rest | 128;
        target[offset] = rest;
        return offset + 1;
      }
      const bytes = toBytes(value);
      checkRange(offset, "offset", 0, Infinity, task);
      checkTarget(target, offset + bytes.length, task);
      target.set(bytes, offset);
      return offset + bytes.length;
    },
    decode: (bytes, offset, options) => read(asNumber, bytes, offset, options),
    decodeBigInt: (bytes, offset, options) =>
      read(BigInt, bytes, offset, options),
    byteLength: (value) => toBytes(value).length,
  };
}
