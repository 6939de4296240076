import type { Decoder } from "./decode.ts";
import { Fault } from "./errors.ts";
import { type Bytes, type BytesLike, toBytes } from "./input.ts";
import type { Encoder } from "./linear.ts";
import type { Numerals } from "./numerals.ts";
import {
  type EncodeOptions,
  LOOSE,
  maxBytesOf,
  type Mode,
  overLimit,
} from "./options.ts";

/** The decoding half of a format that treats its input as one number. */
export interface WholeDecoder extends Decoder {
  /** The longest text that is read at all. */
  longest(mode: Mode, maxBytes: number): number;
}

/** Refuses to encode `length` bytes if that is over the limit. */
export function checkSize(
  name: string,
  length: number,
  maxBytes: number,
): void {
  if (length > maxBytes) {
    throw new RangeError(
      `Cannot encode ${name}: ${overLimit("the input", maxBytes)}`,
    );
  }
}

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
  const bytes = toBytes(data, name);
  checkSize(name, bytes.length, maxBytes);
  return bytes;
}

/** A whole-number format's public `encode`. */
export function encodeWhole(
  encoder: Encoder,
  data: BytesLike,
  options?: EncodeOptions,
): string {
  return encoder.write(limitedBytes(encoder.name, data, options));
}

/** The most characters that a value of `byteCount` bytes can take. */
export function longestText(numerals: Numerals, byteCount: number): number {
  // Above base 256 the longest text is all leading zeros, one for each byte.
  // One more symbol covers the rounding of the logarithm.
  const bits = Math.min(8, Math.log2(numerals.base));
  return (Math.ceil(byteCount * 8 / bits) + 1) * numerals.width;
}

/** The fault for a text that holds more than `maxBytes`. */
export function textOverLimit(maxBytes: number): Fault {
  return new Fault("limit", overLimit("the text", maxBytes));
}

/**
 * Makes a decoder that turns the digits of a text into bytes with `convert`.
 * The text may hold `overhead` bytes beside the ones that are returned.
 */
export function wholeDecoder(
  name: string,
  numerals: Numerals,
  convert: (digits: number[]) => Bytes | Fault,
  overhead = 0,
): WholeDecoder {
  const longest = (mode: Mode, maxBytes: number): number => {
    const length = longestText(numerals, maxBytes + overhead);
    // Pasted text gets room for its white space, but no endless room.
    return mode === LOOSE ? 4 * length + 4096 : length;
  };
  const read: Decoder["read"] = (text, mode, options) => {
    const maxBytes = maxBytesOf(options, name);
    // A text of up to `maxBytes` characters always passes: no logarithm for it.
    const long = text.length > maxBytes;
    if (long && text.length > longest(mode, maxBytes)) {
      return textOverLimit(maxBytes);
    }
    const digits = numerals.read(text, mode);
    if (digits instanceof Fault) return digits;
    if (long && digits.length > longestText(numerals, maxBytes + overhead)) {
      return textOverLimit(maxBytes);
    }
    const bytes = convert(digits);
    return bytes instanceof Fault || bytes.length <= maxBytes
      ? bytes
      : textOverLimit(maxBytes);
  };
  return { name, read, longest };
}
