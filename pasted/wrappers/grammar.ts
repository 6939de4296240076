// For the wrappers that are a small language, such as an array in C.

import { Excerpt } from "../excerpt.ts";
import { type Stage, TextFault } from "../stage.ts";

/** What may come next in a state. */
export interface Rule {
  /** A sticky pattern, which needs to see no more than 4096 characters. */
  readonly match: RegExp;
  /** The text to decode that the match stands for. */
  give?(match: RegExpExecArray): string;
  /** The state to go to, if it is another. */
  readonly to?: string;
}

/** A state, whose first rule that matches is taken. */
export interface State {
  readonly rules: readonly Rule[];
  /** What is wrong where no rule matches. */
  readonly fault: string;
  /** Whether the text may end here. */
  readonly final?: boolean;
}

const LONGEST_MATCH = 4096;

/** The stage that reads a text by `states`, from the one named `start`. */
export function parser(
  next: Stage,
  states: Readonly<Record<string, State>>,
): Stage {
  let state = states.start;
  let held: Excerpt[] = [];

  /** Applies a rule at index `at` of `all`, and gives the index after it. */
  const step = (all: Excerpt, at: number): number => {
    for (const { match: pattern, give, to } of state.rules) {
      pattern.lastIndex = at;
      const match = pattern.exec(all.text);
      if (!match) continue;
      if (give) next.write(Excerpt.of(give(match), (i) => all.place(at + i)));
      if (to) state = states[to];
      return at + match[0].length;
    }
    throw new TextFault("character", state.fault, all.place(at));
  };

  /** Reads all of `all` but for up to `spare` characters, which it gives. */
  const read = (all: Excerpt, spare: number): Excerpt => {
    let at = 0;
    while (at < all.text.length - spare) at = step(all, at);
    return all.slice(at);
  };

  return {
    write(piece): void {
      held = [read(Excerpt.join([...held, piece]), LONGEST_MATCH)];
    },
    end(): void {
      const rest = read(held[0], 0);
      if (!state.final) {
        const reason = "a quote, a bracket or a comment is never closed";
        const advice = "the text may be cut short";
        throw new TextFault("length", reason, rest.place(), advice);
      }
      next.write(rest);
      next.end();
    },
  };
}
