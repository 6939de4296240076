// The two halves of a format that treats its input as one number, held to the
// limit.

import type { Tables } from "../alphabet/tables.ts";
import { type Decoder, keeping, type Read } from "../core/format.ts";
import { type BytesLike, toBytes } from "../core/input.ts";
import { type EncodeOptions, maxBytesOf } from "../core/options.ts";
import type { Bytes } from "../core/scratch.ts";
import { checkSize, isOverLimit, textOverLimit } from "./limits.ts";

/** The decoding half of a format that treats its input as one number. */
export interface WholeDecoder extends Decoder {
  /** The most characters that a byte takes. */
  readonly perByte: number;
  /** The digits, if any text of them is valid and has no more bytes than digits. */
  readonly freeDigits?: Tables;
}

/** Writes bytes as one number, in at least `width` digits. */
export type WriteNumber = (bytes: Uint8Array, width?: number) => string;

/** Reads one number as bytes. It need not look at the limit in the options. */
export type ReadNumber<T = Bytes> = Read<T>;

/** The bytes of `data`, if they are within the limit that `options` set. */
export function limitedBytes(
  name: string,
  data: BytesLike,
  options?: EncodeOptions,
): Uint8Array {
  const maxBytes = maxBytesOf(options, name);
  // A string or array has at least a byte for each item, so a long one is
  // refused before it is converted.
  checkSize(name, (data as string)?.length, maxBytes);
  const bytes = toBytes(data, name, options);
  checkSize(name, bytes.length, maxBytes);
  return bytes;
}

/** A whole-number format's public `encode`. */
export function encodeWhole<T>(
  { name, write }: { name: string; write(bytes: Uint8Array): T },
  data: BytesLike,
  options?: EncodeOptions,
): T {
  return write(limitedBytes(name, data, options));
}

/** Makes a decoder that holds `convert`, which may lend, to the limit. */
export function wholeDecoder(
  name: string,
  perByte: number,
  convert: ReadNumber<Uint8Array>,
  freeDigits?: Tables,
): WholeDecoder {
  const lend: Read<Uint8Array> = (text, mode, options, quiet) => {
    const maxBytes = maxBytesOf(options, name);
    if (text.length > maxBytes && isOverLimit(text, perByte, maxBytes, mode)) {
      return textOverLimit(maxBytes);
    }
    const result = convert(text, mode, options, quiet);
    const isTooLarge = ArrayBuffer.isView(result) && result.length > maxBytes;
    return isTooLarge ? textOverLimit(maxBytes) : result;
  };
  return { name, read: keeping(lend), lend, perByte, freeDigits };
}
