// `xenc FORMAT -d`.

import { decodePasted, type Pasted, PastedDecoder } from "@x/pasted";
import { DecodeError } from "@x/radix";
import { foreign, toError, utf8Chunks } from "@x/radix/kit";
import { Failure } from "../host/failure.ts";
import type { Chunks } from "../host/files.ts";
import { asUtf8 } from "../input/saved_text.ts";
import { piecesOf } from "../input/source.ts";
import { Batch } from "../output/batch.ts";
import type { Warn } from "../output/messages.ts";
import { bareRuns } from "./bare_runs.ts";
import { type Decodable, streams } from "./format.ts";
import type { Kernel } from "./kernel.ts";
import { LIMIT, MAX_BYTES, overLimit } from "./limit.ts";
import { type Line, located } from "./lines.ts";

/** How to read the text. */
export interface DecodeOptions {
  /** The library's mode. Line ends are allowed in all three. */
  mode: "strict" | "standard" | "loose";
  /** Skips what is no symbol of the format, as GNU's `-i` does. */
  ignoreGarbage?: boolean;
}

/** How much of a text is kept, to try what else would read it. */
const LONGEST_RETRY = 65536;

/** Bytes that are no text are read as this character. */
const NO_TEXT: string = foreign("\ufffd", 0).reason;

/** What loose mode makes of `text`, unless it refuses it. */
function readLoosely(format: Decodable, text: string): Pasted | undefined {
  try {
    return decodePasted(format, text, LIMIT);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
}

/** Whether `text` starts with two values in a format that cannot join them. */
function isColumn(format: Decodable, text: string): boolean {
  const lines = text.trim().split(/[\r\n]+/, 2);
  return !streams(format) && lines.length > 1 &&
    lines.every((line) => readLoosely(format, line));
}

/** `error` in the command's terms. `text` starts the `length` characters read. */
function reworded(
  error: Error,
  format: Decodable,
  { mode }: DecodeOptions,
  text: string,
  length: number = text.length,
): Error {
  const useLines = (): string | undefined =>
    isColumn(format, text) ? "if each line is a value, use --lines" : undefined;
  // A shorter text has met the engine's limit, and not ours.
  if (error instanceof RangeError && length > MAX_BYTES) {
    const message = overLimit(`decode ${format.name}`, useLines());
    return new Failure(message, { cause: error });
  }
  if (!(error instanceof DecodeError)) return error;
  // Wrong padding or trailing bits are what a stricter mode is chosen to find.
  const leaveOutMode = (): string | undefined => {
    const helps = mode !== "loose" && length <= LONGEST_RETRY &&
      readLoosely(format, text)?.warnings.length === 0;
    if (helps) return `leave out ${mode === "strict" ? "--strict" : "--mode"}`;
  };
  const advice = error.code === "character" ? leaveOutMode() : useLines();
  return toError(format.name, {
    ...error,
    reason: error.reason === NO_TEXT
      ? "the text is neither UTF-8 nor UTF-16"
      : error.reason,
    advice: advice ?? error.advice,
  });
}

/** The bytes of the saved text in `chunks`. */
export async function* decodeStream(
  format: Decodable,
  chunks: Chunks,
  options: DecodeOptions,
  warn: Warn,
  kernel?: Kernel,
): AsyncGenerator<Uint8Array> {
  const decoder = new PastedDecoder(format, { ...options, ...LIMIT });
  const batch = kernel?.batch ?? new Batch();
  const toText = utf8Chunks();
  let start = "";
  let length = 0;
  const readPiece = (codes: Uint8Array, last: boolean): void => {
    const text = toText(codes, last);
    if (length <= LONGEST_RETRY) start += text;
    length += text.length;
    for (const bytes of decoder.write(text, last)) {
      batch.append(bytes);
      // Freed at once, its memory serves the next part. Left to the collector,
      // each part gets fresh pages, which cost more than decoding it.
      bytes.buffer.transfer?.(0);
    }
  };
  const readCarefully = (codes: Uint8Array): void => {
    for (const piece of piecesOf(codes)) readPiece(piece, false);
  };
  const read = kernel
    ? bareRuns(kernel, decoder, readCarefully, options.mode === "strict")
    : readCarefully;
  const utf8 = asUtf8(chunks, true);
  try {
    for await (const chunk of kernel?.inside(utf8) ?? utf8) {
      read(chunk);
      yield batch.take();
    }
    readPiece(new Uint8Array(), true);
  } catch (error) {
    const ours = reworded(error as Error, format, options, start, length);
    const { line, column } = error as { line?: number; column?: number };
    throw ours instanceof DecodeError ? located(ours, line, column) : ours;
  }
  if (decoder.warnings.length) warn(decoder.warnings[0]);
  yield batch.take();
}

/** Makes a function that gives the bytes of the line with this `number`. */
export function lineDecoder(
  format: Decodable,
  options: DecodeOptions,
  warn: Warn,
): (line: Line, number: number) => Uint8Array {
  const settled = { ...options, ...LIMIT };
  let hasWarned = false;
  return (line, firstLine) => {
    const text = typeof line === "string"
      ? line
      : new TextDecoder().decode(line);
    try {
      const { bytes, warnings } = decodePasted(format, text, settled);
      if (warnings.length && !hasWarned) {
        warn(decodePasted(format, text, { ...settled, firstLine }).warnings[0]);
        hasWarned = true;
      }
      return bytes;
    } catch (error) {
      throw reworded(error as Error, format, options, text);
    }
  };
}
