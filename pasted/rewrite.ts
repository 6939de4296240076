// A stage that replaces short sequences, wherever the pieces cut them.

import { Excerpt } from "./excerpt.ts";
import type { Stage } from "./stage.ts";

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
  let held: Excerpt[] = [];
  return {
    write(piece): void {
      let all = held.length ? Excerpt.join([...held, piece]) : piece;
      const tail = unfinished.exec(all.text.slice(-LONGEST_UNFINISHED))?.[0];
      held = [];
      if (tail) {
        const cut = all.text.length - tail.length;
        held = [all.slice(cut)];
        all = all.slice(0, cut);
      }
      next.write(all.text.includes(sign) ? all.replace(pattern, change) : all);
    },
    end(): void {
      for (const piece of held.splice(0)) next.write(piece);
      next.end();
    },
  };
}
