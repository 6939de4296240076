// The Wasm kernel for hex, base32 and base64. Input is read into its memory,
// converted there and written from there, with no string and no copy between.

import type { Codec } from "@x/radix";
import { formatOf } from "@x/radix/kit";
import { type PieceKernel, pieceKernel } from "@x/simd/pieces";
import type { Chunks } from "../host/files.ts";
import { piecesOf, READ_SIZE } from "../input/source.ts";
import { Batch } from "../output/batch.ts";

/** A kernel, and what its memory is used for. */
export interface Kernel extends PieceKernel {
  /** The alphabet. */
  readonly symbols: string;
  /** For the source to read into. */
  readonly reads: Uint8Array;
  /** For the result of one read. */
  readonly batch: Batch;
  /** For the same in lines. */
  readonly lineBatch: Batch;
  /** Passes `chunks` on, with a copy in the memory for any that is outside. */
  inside(chunks: Chunks): Chunks;
}

// Hex has two codes for a byte, and `-w 1` doubles those. The rest is for what
// was held over from the last read. Only memory that is written to is paid for.
const RESULT_SIZE = 3 * READ_SIZE;
const LINES_SIZE = 5 * READ_SIZE;

/** Starts the kernel for `codec`, if it has one and Wasm runs here. */
export function startKernel(codec: Codec): Kernel | undefined {
  const size = 2 * (READ_SIZE + RESULT_SIZE + LINES_SIZE) + READ_SIZE;
  const kernel = pieceKernel(codec, size);
  if (!kernel) return;
  const { memory } = kernel;
  let used = 0;
  const allot = (size: number): Uint8Array => {
    used += size;
    return memory.subarray(used - size, used);
  };
  const copies = allot(READ_SIZE);
  return {
    ...kernel,
    symbols: formatOf(codec, "convert").encoder.symbols!,
    reads: allot(2 * READ_SIZE),
    batch: new Batch(allot(2 * RESULT_SIZE)),
    lineBatch: new Batch(allot(2 * LINES_SIZE)),
    async *inside(chunks): AsyncGenerator<Uint8Array> {
      for await (const chunk of chunks) {
        for (const piece of piecesOf(chunk, READ_SIZE)) {
          const isInside = piece.buffer === memory.buffer;
          if (!isInside) copies.set(piece);
          yield isInside ? piece : copies.subarray(0, piece.length);
        }
      }
    },
  };
}
