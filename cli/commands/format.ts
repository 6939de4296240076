// The two halves of a format, whether it is a codec or has a frame.

import type { FramedFormat } from "@x/pasted";
import type { BytesLike, Codec } from "@x/radix";
import { formatOf } from "@x/radix/kit";
import type { Warn } from "../output/messages.ts";
import { LIMIT } from "./limit.ts";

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

/** Whether `format` is a codec, and no framed format. */
export function isCodec(format?: Decodable): format is Codec {
  return format !== undefined && "encode" in format;
}

/** Whether `format` gives output before it has read all its input. */
export function streams(format?: Decodable): format is Codec {
  return isCodec(format) && formatOf(format, "convert").kind === "linear";
}

/** The encoder of `codec`, under the command's limit. */
export function encoderOf(codec: Codec): Encoder {
  return {
    name: codec.name,
    codec,
    encode: (data) => codec.encode(data, LIMIT),
  };
}
