import type { Decoder } from "../core/format.ts";
import { Fault } from "../core/errors.ts";
import { type Bytes, type BytesLike, toBytes } from "../core/input.ts";
import type { Numerals } from "../alphabet/numerals.ts";
import {
  type EncodeOptions,
  LOOSE,
  maxBytesOf,
  type Mode,
  overLimit,
} from "../core/options.ts";
import { SPACE } from "../alphabet/tables.ts";

/** The decoding half of a format that treats its input as one number. */
export interface WholeDecoder extends Decoder {
  /** The most characters that a byte takes. */
  readonly perByte: number;
}

/** Writes bytes as one number, in at least `width` digits. */
export type WriteNumber = (bytes: Uint8Array, width?: number) => string;

/** Reads one number as bytes. */
export type ReadNumber = (text: string, mode: Mode) => Bytes | Fault;

/** Refuses to encode `length` bytes if that is over the limit. */
export function checkSize(
  name: string,
  length: number,
  maxBytes: number,
): void {
  if (length > maxBytes) {
    throw new RangeError(
      `Cannot encode ${name}: ${overLimit(maxBytes)}`,
    );
  }
}

/** A whole-number format's public `encode`. */
export function encodeWhole<T>(
  { name, write }: { name: string; write(bytes: Uint8Array): T },
  data: BytesLike,
  options?: EncodeOptions,
): T {
  const maxBytes = maxBytesOf(options, name);
  // A string or array has at least a byte for each item, so a long one is
  // refused before it is converted.
  checkSize(name, (data as string)?.length, maxBytes);
  const bytes = toBytes(data, name);
  checkSize(name, bytes.length, maxBytes);
  return write(bytes);
}

/** The bytes of `data`, if they are within the limit that `options` set. */
export function limitedBytes(
  name: string,
  data: BytesLike,
  options?: EncodeOptions,
): Uint8Array {
  return encodeWhole({ name, write: (bytes) => bytes }, data, options);
}

/** The most characters that a byte takes, over a whole text. */
export function unitsPerByte({ base, width }: Numerals): number {
  // Above base 256 the longest text is all leading zeros, one for each byte.
  return Math.max(1, 8 / Math.log2(base)) * width;
}

/**
 * The longest text that is read at all for a value of `maxBytes` and a
 * checksum.
 */
export function longestText(
  perByte: number,
  maxBytes: number,
  mode?: Mode,
): number {
  // Pasted text gets room for its white space, but no endless room.
  return perByte * (mode === LOOSE ? 4 * maxBytes + 4096 : maxBytes + 5);
}

/** The fault for a text that holds more than `maxBytes`. */
export function textOverLimit(maxBytes: number): Fault {
  return new Fault("limit", overLimit(maxBytes));
}

/** Makes a decoder that holds `convert` to the limit. */
export function wholeDecoder(
  name: string,
  perByte: number,
  convert: ReadNumber,
): WholeDecoder {
  const read: Decoder["read"] = (text, mode, options) => {
    const maxBytes = maxBytesOf(options, name);
    const most = longestText(perByte, maxBytes);
    if (
      text.length > most &&
      (text.length > longestText(perByte, maxBytes, mode) ||
        text.split(SPACE).join("").length > most)
    ) {
      return textOverLimit(maxBytes);
    }
    const bytes = convert(text, mode);
    return (bytes as Bytes).length > maxBytes ? textOverLimit(maxBytes) : bytes;
  };
  return { name, read, perByte };
}
