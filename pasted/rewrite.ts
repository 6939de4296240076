// A stage that replaces short sequences, wherever the pieces cut them.

import { holdingBack, type Stage } from "./stage.ts";

/** What to replace, and with what. */
export interface Rewrite {
  /** A character that every match holds. Most pieces lack it, and pass fast. */
  readonly sign: string;
  /** A global pattern. */
  readonly pattern: RegExp;
  /** Matches the start of a match, of up to 16 characters, that ends a text. */
  readonly unfinished: RegExp;
  change(match: string): string;
}

const LONGEST_UNFINISHED = 16;

/** The stage that applies a rewrite. */
export function rewriter(
  next: Stage,
  { sign, pattern, unfinished, change }: Rewrite,
): Stage {
  return holdingBack((all, isLast) => {
    const tail = !isLast &&
      unfinished.exec(all.text.slice(-LONGEST_UNFINISHED));
    const part = tail ? all.slice(0, all.text.length - tail[0].length) : all;
    next.write(part.text.includes(sign) ? part.replace(pattern, change) : part);
    return part.text.length;
  }, () => next.end());
}
