// Text that is written through the shared buffer, a window at a time.

import { scratchText } from "./host.ts";
import { scratch, WINDOW } from "./scratch.ts";

/**
 * Writes the ASCII codes for `input[from..to]` to the start of `codes`, at most
 * 4 for each item, and returns how many. Only the last call for an input has a
 * range that is no whole count of blocks.
 */
export type Fill<T = Uint8Array> = (
  input: T,
  from: number,
  to: number,
  codes: Uint8Array,
) => number;

/** The text that `fill` writes for all of `input`. */
export function writeWindows<T extends ArrayLike<unknown>>(
  input: T,
  fill: Fill<T>,
): string {
  let text = "";
  for (let from = 0; from < input.length; from += WINDOW) {
    const to = Math.min(from + WINDOW, input.length);
    text += scratchText(fill(input, from, to, scratch()));
  }
  return text;
}
