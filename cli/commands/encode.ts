// `xenc FORMAT`. Every format of the command is ASCII, so its text is kept as
// codes, ready to be written.

import type { Codec } from "@x/radix";
import { chunkEncoder, formatOf } from "@x/radix/kit";
import { Batch } from "../output/batch.ts";
import { MAX_BYTES } from "./formats.ts";
import type { Write } from "../output/sink.ts";
import { piecesOf, type Source } from "../input/source.ts";

/** Gives the codes for chunk after chunk, as a `Batch` does. */
type ToCodes = (bytes: Uint8Array, last: boolean) => Uint8Array;

const NEWLINE = 10;

// Deno reuses the memory of one long string for the next, which makes a whole
// chunk a tenth faster than its pieces. On Node it is up to four times slower.
const WHOLE: boolean = "Deno" in globalThis;

function codeWriter(codec: Codec): ToCodes {
  const toText = chunkEncoder(codec, { maxBytes: MAX_BYTES });
  const { block = 1, writeCodes } = formatOf(codec, "encode").encoder;
  const encoder = new TextEncoder();
  const batch = new Batch();
  const put = (text: string): void =>
    batch.add(text.length, (room) => encoder.encodeInto(text, room).written);
  let due = 0; // bytes that the block held in `toText` still lacks
  return (bytes, last) => {
    // A kernel takes the whole blocks in the middle.
    if (writeCodes && bytes.length > due) {
      put(toText(bytes.subarray(0, due), false));
      const end = bytes.length - (bytes.length - due) % block;
      const blocks = bytes.subarray(due, end);
      batch.add(2 * blocks.length, (room) => writeCodes(blocks, room));
      bytes = bytes.subarray(end);
      due = 0;
    }
    for (const piece of WHOLE ? [bytes] : piecesOf(bytes)) {
      put(toText(piece, false));
    }
    if (last) put(toText("", true));
    due = (due + (block - 1) * bytes.length) % block;
    return batch.take();
  };
}

/**
 * Makes a function that cuts codes into lines of `width`, each with its end.
 */
function lineWriter(width: number): ToCodes {
  const batch = new Batch();
  let column = 0;
  const copy = (codes: Uint8Array, lines: Uint8Array): number => {
    const from = new DataView(codes.buffer, codes.byteOffset);
    const to = new DataView(lines.buffer, lines.byteOffset);
    let count = 0;
    for (let i = 0; i < codes.length;) {
      const end = Math.min(codes.length, i + width - column);
      column += end - i;
      // Eight codes move as one double: ASCII never makes a NaN, whose bits
      // could change.
      for (; i + 8 <= end; i += 8, count += 8) {
        to.setFloat64(count, from.getFloat64(i, true), true);
      }
      while (i < end) lines[count++] = codes[i++];
      if (column < width) break;
      lines[count++] = NEWLINE;
      column = 0;
    }
    return count;
  };
  return (codes, last) => {
    batch.add(
      codes.length + Math.ceil(codes.length / width),
      (room) => copy(codes, room),
    );
    // As in basenc, wrapping no text gives no lines.
    if (last && column) batch.append(Uint8Array.of(NEWLINE));
    return batch.take();
  };
}

/** Writes the text of the bytes in `chunks`, in lines of `wrap` or as one. */
export async function encode(
  codec: Codec,
  chunks: Source["chunks"],
  write: Write,
  wrap = 0,
): Promise<void> {
  const toCodes = codeWriter(codec);
  const toLines = wrap ? lineWriter(wrap) : undefined;
  const send = (bytes: Uint8Array, last: boolean): Promise<void> => {
    const codes = toCodes(bytes, last);
    return write(toLines?.(codes, last) ?? codes);
  };
  for await (const chunk of chunks) await send(chunk, false);
  await send(new Uint8Array(), true);
  if (!wrap) await write(Uint8Array.of(NEWLINE));
}
