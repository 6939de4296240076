import type { Decoder } from "../core/format.ts";
import type { Fault } from "../core/errors.ts";
import { type Bytes, type BytesLike, toBytes } from "../core/input.ts";
import type { Mode } from "../core/options.ts";
import type { Output, Reader, Scan } from "./scan.ts";

/** Encodes one chunk after another; `last` ends the text. */
export type Writer = (bytes: Uint8Array, last: boolean) => string;

/** The encoding half of a format. */
export interface Encoder {
  /** The format's name in messages. */
  readonly name: string;
  /** Encodes a whole input. */
  write(bytes: Uint8Array): string;
  /**
   * Writes the text's codes with no string between, and counts them. `target`
   * has room for them, and does not overlap `bytes`.
   */
  writeCodes?(bytes: Uint8Array, target: Uint8Array): number;
  /** For streams: inputs cut at a multiple of this can be encoded apart. */
  readonly block?: number;
  /** For streams, in a format with state between blocks. */
  open?(): Writer;
  /**
   * For kernels: the alphabet, if it is ASCII and each symbol holds whole bits.
   */
  readonly symbols?: string;
}

/**
 * A faster way through a whole text, such as the engine's own decoder. It gives
 * the reader's bytes, or `undefined` to leave the text and its errors to the
 * reader. With `quiet`, it builds no `Error`.
 */
export type Shortcut = (
  text: string,
  mode: Mode,
  quiet?: boolean,
) => Bytes | undefined;

/** Makes the reader for one text, which writes to `out`. */
export type MakeReader = (out: Output, mode: Mode) => Reader;

/** The decoding half of a format that reads from left to right. */
export interface LinearDecoder extends Decoder {
  /** Finds the symbols. */
  readonly scan: Scan;
  /** Makes the reader. */
  readonly open: MakeReader;
  /** Tried before the reader. */
  readonly shortcut?: Shortcut;
}

/** A linear format's public `encode`. */
export function encodeWith(encoder: Encoder, data: BytesLike): string {
  const bytes = toBytes(data, encoder.name);
  try {
    const text = encoder.write(bytes);
    // Where others throw, Chromium's `TextDecoder` gives the empty string.
    if (text || !bytes.length) return text;
  } catch { /* All bytes can be encoded, so only the size can have failed. */ }
  throw new RangeError(
    `Cannot encode ${encoder.name}: the string is too long (use EncodeStream)`,
  );
}

/**
 * The bytes that a chunk at `offset` in the text completes; `last` ends the
 * text.
 */
export function readChunk(
  scan: Scan,
  reader: Reader,
  text: string,
  offset: number,
  mode: Mode,
  out: Output,
  last: boolean,
): Bytes | Fault {
  // For plain text the room is exact, and the result needs no copy.
  const bytes = out.bytes = new Uint8Array(reader.room(text));
  out.length = 0;
  return scan(reader, text, offset, mode, out, last) ||
    last && reader.end(offset + text.length) ||
    (out.length < bytes.length ? bytes.slice(0, out.length) : bytes);
}

/** Makes a decoder from a format's scan and reader. */
export function linearDecoder(
  name: string,
  scan: Scan,
  open: MakeReader,
  shortcut?: Shortcut,
): LinearDecoder {
  const read: Decoder["read"] = (text, mode, _options, quiet) => {
    const out = {} as Output;
    return shortcut?.(text, mode, quiet) ??
      readChunk(scan, open(out, mode), text, 0, mode, out, true);
  };
  return { name, read, scan, open, shortcut };
}
