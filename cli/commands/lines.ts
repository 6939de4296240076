// One value a line, and one line of output for each.

import { DecodeError } from "@x/radix";
import { concat, toError } from "@x/radix/kit";
import { Failure } from "../host/failure.ts";
import type { Chunks } from "../host/files.ts";
import { piecesOf } from "../input/source.ts";
import { Batch } from "../output/batch.ts";
import { MAX_BYTES } from "./limit.ts";

/** A line without its end: its text, or its bytes if they are no UTF-8. */
export type Line = string | Uint8Array;

/** Gives the output for the line with this `number`, which is not empty. */
export type ConvertLine = (line: Line, number: number) => Line;

/** Gives the output for all of `lines`, or for none. */
export type ConvertLines = (lines: Line[]) => string[] | undefined;

/** The code of a line feed. */
export const FEED = 0x0a;
/** The code of a carriage return. */
export const RETURN = 0x0d;

const LINE_END = Uint8Array.of(FEED);
const LONGEST_LINE = 2 * MAX_BYTES;

const EXACT = { fatal: true, ignoreBOM: true };

function isLineEnd(byte: number): boolean {
  return byte === FEED || byte === RETURN;
}

function asLine(bytes: Uint8Array): Line {
  try {
    return new TextDecoder("utf-8", EXACT).decode(bytes);
  } catch {
    return bytes;
  }
}

/** The lines of `block`, each of which has its end: LF, CRLF or CR. */
function split(block: Uint8Array): Line[] {
  const text = asLine(block);
  if (typeof text === "string") {
    return text.split(text.includes("\r") ? /\r\n?|\n/ : "\n").slice(0, -1);
  }
  const lines: Line[] = [];
  for (let start = 0, at = 0; at < block.length; at++) {
    if (!isLineEnd(block[at])) continue;
    lines.push(asLine(block.subarray(start, at)));
    if (block[at] === RETURN && block[at + 1] === FEED) at++;
    start = at + 1;
  }
  return lines;
}

/** The lines in `chunks`, some at a time, with the number of the first. */
async function* linesOf(
  chunks: Chunks,
): AsyncGenerator<{ lines: Line[]; first: number }> {
  let first = 1;
  let held: Uint8Array[] = []; // the start of a line
  let heldSize = 0;
  let afterReturn = false;
  for await (const chunk of chunks) {
    for (let piece of piecesOf(chunk)) {
      if (afterReturn && piece[0] === FEED) piece = piece.subarray(1);
      afterReturn = piece.at(-1) === RETURN;
      const end = piece.findLastIndex(isLineEnd) + 1;
      if (end) {
        const lines = split(concat([...held, piece.subarray(0, end)]));
        yield { lines, first };
        first += lines.length;
        [held, heldSize] = [[], 0];
      }
      held.push(piece.slice(end));
      heldSize += piece.length - end;
      if (heldSize > LONGEST_LINE) {
        throw new Failure(
          `Cannot read line ${first}: it is over the limit of ${LONGEST_LINE} bytes`,
        );
      }
    }
  }
  if (heldSize) yield { lines: [asLine(concat(held))], first };
}

/** `error` with a line, and perhaps a column, in place of its index. */
export function located(
  error: DecodeError,
  line?: number,
  column?: number,
): Failure {
  let { reason } = error;
  if (line) reason += ` at line ${line}`;
  if (column) reason += `, column ${column}`;
  const fault = { ...error, reason, index: undefined };
  return new Failure(toError(error.format!, fault).message, { cause: error });
}

/** `error`, which the line with this `number` caused, with that place. */
function atLine(error: Error, number: number): Failure {
  if (error instanceof DecodeError && error.format) {
    const { index } = error;
    return located(error, number, index === undefined ? undefined : index + 1);
  }
  return new Failure(`line ${number}: ${error.message}`, { cause: error });
}

/** An empty line gives an empty line, and so does white space that is no value. */
function resultFor(line: Line, number: number, convert: ConvertLine): Line {
  try {
    return line && convert(line, number);
  } catch (error) {
    if (typeof line === "string" && !line.trim()) return "";
    throw atLine(error as Error, number);
  }
}

/** Adds `results` to `batch`, each as a line. */
function addLines(batch: Batch, results: Line[]): void {
  let text = "";
  for (const result of results) {
    if (typeof result === "string") {
      text += result + "\n";
      continue;
    }
    if (text) batch.appendText(text);
    text = "";
    batch.append(result);
    batch.append(LINE_END);
  }
  batch.appendText(text);
}

/**
 * Converts each line of a text in UTF-8. The first bad one ends the work, after
 * those before it are given. `convertMany` is a faster way to the same results,
 * which may decline.
 */
export async function* eachLine(
  chunks: Chunks,
  convert: ConvertLine,
  convertMany?: ConvertLines,
): AsyncGenerator<Uint8Array> {
  const batch = new Batch();
  for await (const { lines, first } of linesOf(chunks)) {
    const results: Line[] = convertMany?.(lines) ?? [];
    try {
      for (let i = results.length; i < lines.length; i++) {
        results.push(resultFor(lines[i], first + i, convert));
      }
    } finally {
      addLines(batch, results);
      yield batch.take();
    }
  }
}
