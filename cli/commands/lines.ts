// One value a line, and one line of output for each.

import { DecodeError } from "@x/radix";
import { concat, toError } from "@x/radix/kit";
import { Failure } from "../host/failure.ts";
import type { Chunks } from "../host/files.ts";
import { piecesOf } from "../input/source.ts";
import { Batch } from "../output/batch.ts";
import { MAX_BYTES } from "./limit.ts";
import type { Step } from "./step.ts";

/** A line without its end: its text, or its bytes if they are no UTF-8. */
export type Line = string | Uint8Array;

/** Gives the output for the line with this `number`, which is not empty. */
export type ConvertLine = (line: Line, number: number) => string | Uint8Array;

/** The code of a line feed. */
export const FEED = 0x0a;
/** The code of a carriage return. */
export const RETURN = 0x0d;

const LONGEST_LINE = 2 * MAX_BYTES;

const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function isLineEnd(byte: number): boolean {
  return byte === FEED || byte === RETURN;
}

function asLine(bytes: Uint8Array): Line {
  try {
    return UTF8.decode(bytes);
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

/** Makes a function that gives the lines that piece after piece completes. */
function lineSplitter(): (piece: Uint8Array) => Line[] {
  let held: Uint8Array[] = [];
  let heldSize = 0;
  let afterReturn = false;
  return (whole) => {
    const piece = whole.subarray(afterReturn && whole[0] === FEED ? 1 : 0);
    afterReturn = whole.at(-1) === RETURN;
    const end = piece.findLastIndex(isLineEnd) + 1;
    const lines = end ? split(concat([...held, piece.subarray(0, end)])) : [];
    if (end) [held, heldSize] = [[], 0];
    held.push(piece.slice(end));
    heldSize += piece.length - end;
    if (heldSize <= LONGEST_LINE) return lines;
    throw new Failure(
      `Cannot read the line: it is over the limit of ${LONGEST_LINE} bytes`,
    );
  };
}

/** `chunks` in pieces, with a line end after them if they lack one. */
async function* endedPieces(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let lastByte = FEED;
  for await (const chunk of chunks) {
    lastByte = chunk.at(-1) ?? lastByte;
    yield* piecesOf(chunk);
  }
  if (!isLineEnd(lastByte)) yield Uint8Array.of(FEED);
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
function resultFor(
  line: Line,
  number: number,
  convert: ConvertLine,
): string | Uint8Array {
  try {
    return line && convert(line, number);
  } catch (error) {
    if (typeof line === "string" && !line.trim()) return "";
    throw error;
  }
}

/**
 * The step that converts each line of a text in UTF-8. The first bad one ends
 * the work, after those before it are given.
 */
export function eachLine(convert: ConvertLine): Step {
  return async function* (chunks) {
    const linesOf = lineSplitter();
    const batch = new Batch();
    let number = 1;
    for await (const piece of endedPieces(chunks)) {
      let text = "";
      let failure: Failure | undefined;
      try {
        for (const line of linesOf(piece)) {
          const result = resultFor(line, number, convert);
          if (typeof result === "string") {
            text += result + "\n";
          } else {
            batch.appendText(text);
            batch.append(result);
            text = "\n";
          }
          number++;
        }
      } catch (error) {
        failure = atLine(error as Error, number);
      }
      batch.appendText(text);
      yield batch.take();
      if (failure) throw failure;
    }
  };
}
