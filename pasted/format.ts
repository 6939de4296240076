// What can be decoded: a codec, or a format that is read all at once.

import type { Bytes, Codec, DecodeOptions } from "@x/radix";
import { DecodeError } from "@x/radix/kit";

/** A format whose text holds more than the bytes, such as a prefix. */
export interface FramedFormat {
  /** The name that messages give. */
  readonly name: string;
  /** Whether a checksum or a frame shows what belongs to the text. */
  readonly hasFrame: boolean;
  /** The characters that are data, and so no wrapper, in a text like `head`. */
  symbolsIn(head: string): string;
  /** Reads a text that has no wrappers or line ends, or throws a `DecodeError`. */
  decode(
    text: string,
    options?: DecodeOptions,
    warn?: (reason: string) => void,
  ): Bytes;
}

/** Either kind. */
export type Format = Codec | FramedFormat;

/** Tells the two kinds apart. */
export function isFramed(format: Format): format is FramedFormat {
  return typeof (format as FramedFormat)?.symbolsIn === "function";
}

/** The result of `read`, or `undefined` if it refuses its text. */
export function ifValid<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
}
