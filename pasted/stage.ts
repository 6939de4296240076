// A text passes through stages on its way to bytes. This is what they share.

import type { DecodeErrorCode } from "@x/radix";
import type { Excerpt, Place } from "./excerpt.ts";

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

/** What a warning or an error has to say. */
export interface Remark {
  readonly reason: string;
  readonly place?: Place;
  /** It names no option or function, so that any program can show it. */
  readonly advice?: string;
}

/** `remark` as one line. */
export function worded({ reason, place, advice }: Remark): string {
  const at = place ? ` at line ${place.line}, column ${place.column}` : "";
  return reason + at + (advice ? ` (${advice})` : "");
}

/** The warning that `what`, such as "a word", was decoded with the data. */
export function readAsData(what: string, place: Place): Remark {
  const reason = `what looks like ${what} was read as data`;
  return { reason, place, advice: "if it is not data, remove it" };
}

/** What a stage throws for a text that it refuses. */
export class TextFault implements Remark {
  constructor(
    readonly code: DecodeErrorCode,
    readonly reason: string,
    readonly place?: Place,
    readonly advice?: string,
  ) {}
}

/** The fault that `step` throws, if it throws one. */
export function faultOf(step: () => void): TextFault | undefined {
  try {
    step();
  } catch (error) {
    if (error instanceof TextFault) return error;
    throw error;
  }
}
