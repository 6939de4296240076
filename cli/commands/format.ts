// The two halves of a format, whether it is a codec or has a frame.

import type { FramedFormat } from "@x/pasted";
import type { BytesLike, Codec } from "@x/radix";
import type { Warn } from "./step.ts";

/** A codec, or the reader of a framed format. */
export type Decodable = Codec | FramedFormat;

/** A format with its options settled, ready to write. */
export interface Encoder {
  readonly name: string;
  readonly codec?: Codec;
  encode(data: BytesLike): string;
}

/** The options that say what goes around the bytes. */
export interface Frame {
  /** The prefix of bech32. */
  prefix?: string;
  /** The format inside multibase. */
  base?: string;
}

/** Makes a framed format's `encode`. A frame that will not do is a `UsageError`. */
export type MakeEncoder = (frame: Frame, warn: Warn) => Encoder["encode"];
