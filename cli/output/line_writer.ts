// Cuts encoded text into lines as GNU basenc does. The text is ASCII, and is
// kept as codes, ready to be written.

import { Batch } from "./batch.ts";
import type { Write } from "./sink.ts";

/** Writes the codes of piece after piece of a text; `last` ends it. */
export type WriteText = (codes: Uint8Array, last: boolean) => Promise<void>;

const NEWLINE: number = "\n".charCodeAt(0);

/** Eight codes move as one double. ASCII never makes a NaN, whose bits could change. */
const CODES_AT_ONCE = 8;

function wrapping(write: Write, width: number): WriteText {
  const batch = new Batch();
  let column = 0;
  const copy = (codes: Uint8Array, lines: Uint8Array): number => {
    const from = new DataView(codes.buffer, codes.byteOffset);
    const to = new DataView(lines.buffer, lines.byteOffset);
    let count = 0;
    for (let i = 0; i < codes.length;) {
      const end = Math.min(codes.length, i + width - column);
      column += end - i;
      for (; i + CODES_AT_ONCE <= end; i += CODES_AT_ONCE) {
        to.setFloat64(count, from.getFloat64(i, true), true);
        count += CODES_AT_ONCE;
      }
      while (i < end) lines[count++] = codes[i++];
      if (column < width) break;
      lines[count++] = NEWLINE;
      column = 0;
    }
    return count;
  };
  return (codes, last) => {
    const mostLineEnds = Math.ceil(codes.length / width);
    batch.add(codes.length + mostLineEnds, (room) => copy(codes, room));
    if (last && column) batch.append(Uint8Array.of(NEWLINE));
    return write(batch.take());
  };
}

/**
 * Makes a function that writes a text in lines of `width`, each with its end:
 * no text gives no line. A width of 0 writes no line end at all, and without a
 * width the text is one line.
 */
export function lineWriter(write: Write, width?: number): WriteText {
  if (width) return wrapping(write, width);
  return async (codes, last) => {
    await write(codes);
    if (last && width === undefined) await write(Uint8Array.of(NEWLINE));
  };
}
