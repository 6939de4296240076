// For the wrappers that are read a line at a time.

import { Excerpt } from "../excerpt.ts";
import type { Stage } from "../stage.ts";

/** A longer line is cut, which keeps memory flat. No wrapper has one. */
const LONGEST_LINE = 65536;

/** The stage that hands `take` each line that is not empty, without its end. */
export function byLine(take: (line: Excerpt) => void): Stage {
  const lines = new RegExp(`[^\\r\\n]{1,${LONGEST_LINE}}`, "g");
  let held: Excerpt[] = [];
  return {
    write(piece): void {
      const all = Excerpt.join([...held, piece]);
      held = [];
      for (const { 0: text, index } of all.text.matchAll(lines)) {
        const line = all.slice(index, index + text.length);
        if (index + text.length === all.text.length) held = [line];
        else take(line);
      }
    },
    end(): void {
      for (const line of held.splice(0)) take(line);
    },
  };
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
