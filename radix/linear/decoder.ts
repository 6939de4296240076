// The decoder of a format that reads from left to right: a shortcut if there is
// one and it takes the text, and otherwise a scan and a reader.

import { digitTables, type Leniency } from "../alphabet/tables.ts";
import type { Fault } from "../core/faults.ts";
import { type Decoder, keeping, type Read } from "../core/format.ts";
import type { Mode } from "../core/options.ts";
import { type Bytes, keep, lendBytes, shorten } from "../core/scratch.ts";
import type { MakeReader, Output, Reader } from "./reader.ts";
import { asciiScan, type Scan } from "./scan.ts";

/**
 * A faster way through a whole text, such as the engine's own decoder. It gives
 * the reader's bytes, or `undefined` to leave the text and its errors to the
 * reader. `quiet` is as for {@linkcode Read}.
 */
export type Shortcut<T = Bytes> = (
  text: string,
  mode: Mode,
  quiet?: boolean,
) => T | undefined;

/** The decoding half of a format that reads from left to right. */
export interface LinearDecoder extends Decoder {
  /** Finds the symbols. */
  readonly scan: Scan;
  /** Makes the reader. */
  readonly open: MakeReader;
  /** Tried before the reader. */
  readonly shortcut?: Shortcut;
}

/** One text that is being read. */
export interface Reading {
  readonly scan: Scan;
  readonly mode: Mode;
  readonly out: Output;
  readonly reader: Reader;
}

/** Starts to read a text. */
export function startReading(
  scan: Scan,
  open: MakeReader,
  mode: Mode,
): Reading {
  const out: Output = { bytes: lendBytes(0), length: 0 };
  return { scan, mode, out, reader: open(out, mode) };
}

/**
 * Lends the bytes that a chunk at `offset` in the text completes; `last` ends
 * the text.
 */
export function readChunk(
  { scan, mode, out, reader }: Reading,
  text: string,
  offset: number,
  last: boolean,
): Uint8Array | Fault {
  // For plain text the room is exact, and a long result needs no copy.
  out.bytes = lendBytes(Math.floor(reader.room(text)));
  out.length = 0;
  if (out.bytes.byteOffset) out.bytes.fill(0);
  let fault = scan(reader, text, offset, mode, out, last);
  if (last) fault ||= reader.end(offset + text.length);
  return fault || shorten(out.bytes, out.length);
}

/** Makes a decoder from a scan, a reader and a shortcut, which may lend. */
export function linearDecoder(
  name: string,
  scan: Scan,
  open: MakeReader,
  shortcut?: Shortcut<Uint8Array>,
): LinearDecoder {
  const lend: Read<Uint8Array> = (text, mode, _options, quiet) =>
    shortcut?.(text, mode, quiet) ??
      readChunk(startReading(scan, open, mode), text, 0, true);
  const keptShortcut: Shortcut = (text, mode, quiet) => {
    const bytes = shortcut!(text, mode, quiet);
    return bytes && keep(bytes);
  };
  return {
    name,
    read: keeping(lend),
    lend,
    scan,
    open,
    shortcut: shortcut && keptShortcut,
  };
}

/** A format's name, and how its alphabet is read. */
export interface AsciiFormat extends Leniency {
  /** The format's name in messages. */
  readonly name: string;
  /** Distinct ASCII characters, the one for zero first. */
  readonly symbols: string;
  /** The way out of a fault, for its message, if that is not loose mode. */
  readonly advise?: Decoder["advise"];
}

/** Makes the decoder for an ASCII alphabet and a format's own reader. */
export function asciiDecoder(
  format: AsciiFormat,
  open: MakeReader,
): LinearDecoder {
  const tables = digitTables(format.symbols, format);
  const decoder = linearDecoder(format.name, asciiScan(tables), open);
  return { ...decoder, advise: format.advise };
}
