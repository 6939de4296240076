// For the wrappers that are read a line at a time.

import type { Excerpt } from "../excerpt.ts";
import { holdingBack, type Stage } from "../stage.ts";

/** A longer line is cut, which keeps memory flat. No wrapper has one. */
const LONGEST_LINE = 65536;

/** The stage that hands `take` each line that is not empty, without its end. */
export function byLine(take: (line: Excerpt) => void): Stage {
  const lines = new RegExp(`[^\\r\\n]{1,${LONGEST_LINE}}`, "g");
  return holdingBack((all, isLast) => {
    for (const { 0: { length }, index } of all.text.matchAll(lines)) {
      if (!isLast && index + length === all.text.length) return index;
      take(all.slice(index, index + length));
    }
    return all.text.length;
  });
}

/** Hands on `value`, which is in `line` at `start`, to be decoded alone. */
export function handOn(
  next: Stage,
  line: Excerpt,
  start: number,
  value: string,
): void {
  next.write(line.slice(start, start + value.length));
  next.end();
}
