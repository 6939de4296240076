// A framed format is one whose text holds more than the bytes: a prefix, a
// checksum or a header. It is converted all at once.

import type { Excerpt } from "../../input/excerpt.ts";
import type { DecodeOptions } from "../decode.ts";

/** The options that say what goes around the bytes. */
export interface Frame {
  /** The prefix of bech32. */
  prefix?: string;
  /** The format inside multibase. */
  base?: string;
}

/** Takes a line about a result that may not be what was wanted. */
export type Warn = DecodeOptions["warn"];

/** Both directions of a framed format. */
export interface FramedFormat {
  readonly name: string;
  /** Makes the encoder for `frame`. One that will not do is a `UsageError`. */
  encoder(frame: Frame, warn: Warn): (bytes: Uint8Array) => string;
  /** Reads a text that has no line ends, or throws a `DecodeError`. */
  decode(text: string, mode: DecodeOptions["mode"]): Uint8Array;
  /** A warning about a text that has decoded, if it calls for one. */
  doubt?(text: Excerpt): string | undefined;
  /** The signs of wrappers that are symbols in `text`, which may be wrapped. */
  symbolsIn?(text: string): string;
  /** Matches what loose mode skips, unless `decode` sees to that itself. */
  readonly skipped?: RegExp;
}
