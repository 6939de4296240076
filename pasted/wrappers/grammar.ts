// For the wrappers that are a small language, such as an array in C.

import { Excerpt, type Place } from "../excerpt.ts";
import { holdingBack, type Stage, TextFault } from "../stage.ts";

/** What may come next in a state. */
export interface Rule {
  /** A sticky pattern, which needs to see no more than 4096 characters. */
  readonly match: RegExp;
  /** The text to decode that the match stands for. */
  give?(match: string): string;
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
  return holdingBack((all, isLast) => {
    const spare = isLast ? 0 : LONGEST_MATCH;
    // Where each part of the text starts, and where its match did.
    const starts: number[] = [];
    const sources: number[] = [];
    let text = "";
    let at = 0;
    while (at < all.text.length - spare) {
      const rule = ruleAt(state, all.text, at);
      if (!rule) break;
      const end = rule.match.lastIndex;
      if (rule.give) {
        starts.push(text.length);
        sources.push(at);
        text += rule.give(all.text.slice(at, end));
      }
      at = end;
      if (rule.to) state = states[rule.to];
    }
    const locate = (index: number): Place => {
      const part = starts.findLastIndex((start) => start <= index);
      return all.place(sources[part] + index - starts[part]);
    };
    next.write(text ? Excerpt.of(text, locate) : all.slice(at, at));
    if (at < all.text.length - spare) {
      throw new TextFault("character", state.fault, all.place(at));
    }
    if (!isLast || state.final) return at;
    const reason = "a quote, a bracket or a comment is never closed";
    const advice = "the text may be cut short";
    throw new TextFault("length", reason, all.place(at), advice);
  }, () => next.end());
}

function ruleAt({ rules }: State, text: string, at: number): Rule | undefined {
  for (const rule of rules) {
    rule.match.lastIndex = at;
    if (rule.match.test(text)) return rule;
  }
}
