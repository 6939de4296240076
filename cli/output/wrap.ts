// Cuts encoded text into lines as GNU basenc does. The text is ASCII, and is
// kept as codes, ready to be written.

import type { Chunks } from "../host/files.ts";
import { Batch } from "./batch.ts";

/**
 * Copies `codes` to `lines`, with a line feed after each `width` of them, and
 * counts what it wrote. The first line has `column` codes already.
 */
export type CopyLines = (
  codes: Uint8Array,
  lines: Uint8Array,
  width: number,
  column: number,
) => number;

const NEWLINE: number = "\n".charCodeAt(0);

/** Eight codes move as one double. ASCII never makes a NaN, whose bits could change. */
const CODES_AT_ONCE = 8;

const copyLines: CopyLines = (codes, lines, width, column) => {
  const from = new DataView(codes.buffer, codes.byteOffset);
  const to = new DataView(lines.buffer, lines.byteOffset);
  let count = 0;
  for (
    let i = 0, lineEnd = width - column;
    i < codes.length;
    lineEnd += width
  ) {
    const end = Math.min(codes.length, lineEnd);
    for (; i + CODES_AT_ONCE <= end; i += CODES_AT_ONCE) {
      to.setFloat64(count, from.getFloat64(i, true), true);
      count += CODES_AT_ONCE;
    }
    while (i < end) lines[count++] = codes[i++];
    if (end === lineEnd) lines[count++] = NEWLINE;
  }
  return count;
};

/**
 * The text of `chunks` in lines of `width`, each with its end: no text gives no
 * line. A width of 0 gives no line end at all, and without a width the text is
 * one line.
 */
export async function* inLines(
  chunks: Chunks,
  width?: number,
  copy: CopyLines = copyLines,
  batch: Batch = new Batch(),
): AsyncGenerator<Uint8Array> {
  let column = 0;
  if (!width) yield* chunks;
  else {
    for await (const codes of chunks) {
      const most = codes.length + Math.ceil(codes.length / width);
      batch.add(most, (room) => copy(codes, room, width, column));
      column = (column + codes.length) % width;
      yield batch.take();
    }
  }
  if (column || width === undefined) yield Uint8Array.of(NEWLINE);
}

/** The same for a whole `text`. */
export function textInLines(text: string, width?: number): Chunks {
  return inLines([new TextEncoder().encode(text)], width);
}
