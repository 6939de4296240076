// `xenc FORMAT`. Every format of the command is ASCII, so its text is kept as
// codes, ready to be written.

import type { Codec } from "@x/radix";
import { chunkEncoder, concat } from "@x/radix/kit";
import { Failure } from "../host/failure.ts";
import type { Chunks } from "../host/files.ts";
import { piecesOf } from "../input/source.ts";
import { Batch } from "../output/batch.ts";
import { inLines, textInLines } from "../output/wrap.ts";
import type { Encoder } from "./format.ts";
import type { Kernel } from "./kernel.ts";
import { MAX_BYTES, overLimit } from "./limit.ts";

/** This many bytes make a multiple of 16 symbols in hex, base32 and base64. */
const UNIT = 120;

/** The most that a kernel writes: hex has two codes for a byte. */
const CODES_PER_BYTE = 2;

async function* codesOf(
  codec: Codec,
  chunks: Chunks,
  kernel?: Kernel,
): AsyncGenerator<Uint8Array> {
  const toText = chunkEncoder(codec);
  const batch = kernel?.batch ?? new Batch();
  let inUnit = 0; // how far into a unit the input has come
  const addThroughText = (bytes: Uint8Array): void => {
    for (const piece of piecesOf(bytes)) batch.appendText(toText(piece, false));
    inUnit = (inUnit + bytes.length) % UNIT;
  };
  for await (let bytes of kernel?.inside(chunks) ?? chunks) {
    // A kernel takes the whole units in the middle, with no string between.
    const start = inUnit && UNIT - inUnit;
    const end = bytes.length - (bytes.length - start) % UNIT;
    if (kernel && end > start) {
      const units = bytes.subarray(start, end);
      addThroughText(bytes.subarray(0, start));
      batch.add(
        CODES_PER_BYTE * units.length,
        (room) => kernel.encode(units, room),
      );
      bytes = bytes.subarray(end);
    }
    addThroughText(bytes);
    yield batch.take();
  }
  batch.appendText(toText(new Uint8Array(), true));
  yield batch.take();
}

/** The text of the bytes in `chunks`, in lines of `wrap` or as one. */
export function encodeStream(
  codec: Codec,
  chunks: Chunks,
  wrap?: number,
  kernel?: Kernel,
): Chunks {
  const codes = codesOf(codec, chunks, kernel);
  return inLines(codes, wrap, kernel?.wrap, kernel?.lineBatch);
}

/** The same, for a format that must read all its input first. */
export async function* encodeAtOnce(
  { name, encode }: Encoder,
  chunks: Chunks,
  wrap?: number,
): AsyncGenerator<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Failure(overLimit(`encode ${name}`));
    parts.push(chunk.slice());
  }
  yield* textInLines(encode(concat(parts)), wrap);
}
