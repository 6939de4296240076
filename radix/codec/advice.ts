// The advice in a codec's errors. It comes from the start of the text and the
// place of the fault, so that a refusal costs the same at any length.

import { SPACE } from "../alphabet/tables.ts";
import { type Fault, toError } from "../core/faults.ts";
import type { Decoder } from "../core/format.ts";
import { type DecodeOptions, LOOSE } from "../core/options.ts";

/** How many characters are tried in loose mode. */
const START = 4096;

/** A text that is cut off has faults of its own within this many of the cut. */
const NEAR_CUT = 256;

/**
 * Whether white space cuts `text` as lines and groups do: into pieces of one
 * length, and a last that is no longer. Words beside the data do not.
 */
function isEven(text: string): boolean {
  const pieces = text.trim().split(/\s+/);
  const size = pieces[0].length;
  return pieces.pop()!.length <= size &&
    pieces.every((piece) => piece.length === size);
}

/** Whether loose mode is likely to read `text`, in spite of `fault`. */
function looseHelps(
  decoder: Decoder,
  text: string,
  { index = text.length }: Fault,
  options?: DecodeOptions,
): boolean {
  const start = text.slice(0, START + NEAR_CUT);
  const isCut = start.length < text.length;
  if (isCut && index >= START) return SPACE.test(text.charAt(index));
  const result = decoder.read(start, LOOSE, options, true);
  const isRead = ArrayBuffer.isView(result) ||
    (isCut && (result.index ?? START) >= START);
  return isRead && isEven(start);
}

/** The error for `fault` in `text`, with advice if some is likely right. */
export function refusal(
  decoder: Decoder,
  text: string,
  fault: Fault,
  options?: DecodeOptions,
): Error {
  const advice = fault.advice ?? decoder.advise?.(text, fault) ??
    (looseHelps(decoder, text, fault, options) ? 'use mode "loose"' : "");
  return toError(decoder.name, { ...fault, advice: advice || undefined });
}
