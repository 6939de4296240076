// `xenc FORMAT`. Every format of the command is ASCII, so its text is kept as
// codes, ready to be written.

import type { Codec } from "@x/radix";
import { chunkEncoder, formatOf } from "@x/radix/kit";
import { piecesOf, type Source } from "../input/source.ts";
import { Batch } from "../output/batch.ts";
import { lineWriter } from "../output/line_writer.ts";
import type { Write } from "../output/sink.ts";
import { MAX_BYTES } from "./limit.ts";

/** Gives the codes for chunk after chunk, as a `Batch` does. */
type ToCodes = (bytes: Uint8Array, last: boolean) => Uint8Array;

// Deno reuses the memory of one long string for the next, which makes a whole
// chunk a tenth faster than its pieces. On Node it is up to four times slower.
const PREFERS_LONG_STRINGS: boolean = "Deno" in globalThis;

/** The most that a kernel writes: hex has two codes for a byte. */
const CODES_PER_BYTE = 2;

function codeWriter(codec: Codec): ToCodes {
  const toText = chunkEncoder(codec, { maxBytes: MAX_BYTES });
  const { block = 1, writeCodes } = formatOf(codec, "encode").encoder;
  const encoder = new TextEncoder();
  const batch = new Batch();
  let held = 0; // how much of a block `toText` holds
  const addThroughText = (bytes: Uint8Array, last = false): void => {
    const text = toText(bytes, last);
    batch.add(text.length, (room) => encoder.encodeInto(text, room).written);
    held = (held + bytes.length) % block;
  };
  return (bytes, last) => {
    // A kernel takes the whole blocks in the middle, with no string between.
    const start = held && block - held;
    if (writeCodes && bytes.length > start) {
      const end = bytes.length - (bytes.length - start) % block;
      const blocks = bytes.subarray(start, end);
      addThroughText(bytes.subarray(0, start));
      batch.add(
        CODES_PER_BYTE * blocks.length,
        (room) => writeCodes(blocks, room),
      );
      bytes = bytes.subarray(end);
    }
    for (const piece of PREFERS_LONG_STRINGS ? [bytes] : piecesOf(bytes)) {
      addThroughText(piece);
    }
    if (last) addThroughText(new Uint8Array(), last);
    return batch.take();
  };
}

/** Writes the text of the bytes in `chunks`, in lines of `wrap` or as one. */
export async function encode(
  codec: Codec,
  chunks: Source["chunks"],
  write: Write,
  wrap?: number,
): Promise<void> {
  const toCodes = codeWriter(codec);
  const writeText = lineWriter(write, wrap);
  for await (const chunk of chunks) {
    await writeText(toCodes(chunk, false), false);
  }
  await writeText(toCodes(new Uint8Array(), true), true);
}
