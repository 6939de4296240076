// What the stages between the saved text and the decoder have in common.

import type { Excerpt } from "./excerpt.ts";

/** Takes text, and hands what it makes of it to a next stage. */
export interface Stage {
  /** Takes the next piece. At least one comes before `end`, if only empty. */
  write(excerpt: Excerpt): void;
  /**
   * Ends the text. A wrapper that holds several values, such as a bundle of
   * certificates, ends each: they are decoded apart, one after another.
   */
  end(): void;
}

/** `what`, with its place and any `advice`, as a message words them. */
export function remark(what: string, place: string, advice?: string): string {
  return `${what} at ${place}${advice ? ` (${advice})` : ""}`;
}

/** A text that a stage refuses. The message lacks its "Cannot decode …: ". */
export class TextFault extends Error {
  constructor(what: string, place: string, advice?: string) {
    super(remark(what, place, advice));
  }
}
