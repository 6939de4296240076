// The text inside the wrappers, for those who judge it before they decode it.

import type { Codec } from "@x/radix";
import { checkText } from "@x/radix/kit";
import { Excerpt } from "./excerpt.ts";
import type { FramedFormat } from "./format.ts";
import { faultOf, type Stage, worded } from "./stage.ts";
import { traitsOf } from "./traits.ts";
import { PIECE, unwrapper } from "./unwrapper.ts";
import type { Wrapper } from "./wrappers/wrapper.ts";

/** What is left of a text once its wrappers are off. */
export interface Unwrapped {
  /** The text of each value, still encoded. */
  values: string[];
  /** What was taken off, the outermost first. */
  wrappers: string[];
  /** Whether a wrapper is one that only this format and its variants have. */
  namesFormat: boolean;
  /** What is wrong, if a wrapper is damaged or the text is something else. */
  fault?: string;
}

/**
 * Takes off the wrappers that {@linkcode decodePasted} would in loose mode, but
 * decodes nothing and throws no `DecodeError`.
 */
export function unwrap(format: Codec | FramedFormat, text: string): Unwrapped {
  const traits = traitsOf(format);
  checkText(text, format.name);
  const values: string[] = [];
  const taken = new Set<Wrapper>();
  let value = "";
  const gather: Stage = {
    write: (piece) => value += piece.text,
    end(): void {
      values.push(value);
      value = "";
    },
  };
  const stage = unwrapper(() => gather, {
    format,
    traits,
    mode: "loose",
    give(): void {},
    warn(): void {},
    onUnwrap: (wrapper) => taken.add(wrapper),
  });
  const fault = faultOf(() => {
    const whole = Excerpt.at(text);
    for (let at = 0; at === 0 || at < text.length; at += PIECE) {
      stage.write(whole.slice(at, at + PIECE));
    }
    stage.end();
  });
  return {
    values,
    wrappers: [...taken].map(({ name }) => name),
    namesFormat: [...taken].some(({ holds }) => holds),
    ...fault && { fault: worded(fault) },
  };
}
