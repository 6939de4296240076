// Encodes input of any size in short steps, so that the page keeps answering.

import { EncodeStream } from "@x/radix/stream";
import type { Format } from "./formats.ts";

/** Work on this much takes a few milliseconds in the slowest format. */
const PIECE_BYTES = 1 << 18;

/** The characters of a result that are kept to be shown. */
export const SHOWN_CHARACTERS = 400;

/** How long work may go on before events get a turn. */
const TURN_MS = 20;
let turnEnds = 0;

/** Lets the browser paint and take input, if it has not had a turn lately. */
async function giveWay(): Promise<void> {
  if (performance.now() < turnEnds) return;
  await new Promise((resume) => setTimeout(resume));
  turnEnds = performance.now() + TURN_MS;
}

/** Whether `format` takes this many bytes. */
export function takes(format: Format, size: number): boolean {
  return size <= (format.mostBytes ?? Infinity);
}

function piecesOf(bytes: Uint8Array): ReadableStream<Uint8Array> {
  let at = 0;
  return new ReadableStream({
    pull(controller): void {
      controller.enqueue(bytes.subarray(at, at + PIECE_BYTES));
      at += PIECE_BYTES;
      if (at >= bytes.length) controller.close();
    },
  });
}

/** The text of `bytes` in `format`, which must take them, piece by piece. */
export async function* encoded(
  format: Format,
  bytes: Uint8Array,
): AsyncGenerator<string> {
  await giveWay();
  if (format.mostBytes !== undefined || bytes.length <= PIECE_BYTES) {
    yield format.codec.encode(bytes);
    return;
  }
  const reader = piecesOf(bytes).pipeThrough(new EncodeStream(format.codec))
    .getReader();
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    yield step.value;
    await giveWay();
  }
}

/** A result, less what there is no room to show. */
export interface Summary {
  start: string;
  length: number;
}

/** The summary of `bytes` in `format`, or nothing once `signal` is aborted. */
export async function summarise(
  format: Format,
  bytes: Uint8Array,
  signal: AbortSignal,
): Promise<Summary | undefined> {
  const summary = { start: "", length: 0 };
  for await (const piece of encoded(format, bytes)) {
    if (signal.aborted) return;
    summary.start += piece.slice(0, SHOWN_CHARACTERS - summary.start.length);
    summary.length += piece.length;
  }
  return signal.aborted ? undefined : summary;
}
