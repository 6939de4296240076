// A text as one format sees it, with the wrappers off that decoding takes off.

import { type Codec, type FramedFormat, unwrap } from "@x/pasted";
import type { Unwrapped } from "@x/pasted";
import { plainBits } from "./prose.ts";
import { type Reading, SAMPLE } from "./reading.ts";

/** What is inside the wrappers. */
export interface Inside extends Unwrapped {
  /** Its values, one a line. It is empty if the wrappers are at fault. */
  text: string;
  /** That, with no line ends, and no white space at either end. */
  joined: string;
}

/** `text` without its line breaks. */
export function joinLines(text: string): string {
  return text.replace(/[\r\n]+/g, "");
}

/** What `format` finds inside `given`. */
export function insideOf(format: Codec | FramedFormat, given: string): Inside {
  const found = unwrap(format, given);
  const text = found.fault ? "" : found.values.join("\n");
  let joined: string | undefined;
  return {
    ...found,
    text,
    get joined(): string {
      return joined ??= joinLines(text.trim());
    },
  };
}

/**
 * `reading` with its wrappers named and paid for. They cost what they would as
 * plain text, so they speak neither for the format nor against it.
 */
export function wrapped(
  reading: Reading,
  { text, wrappers, label, namesFormat }: Inside,
  given: string,
): Reading {
  if (!wrappers.length) return reading;
  const taken = label === undefined
    ? `taken off: ${wrappers.join(", ")}`
    : `an armoured block labelled "${label}"`;
  const note = reading.note ? `${taken}; ${reading.note}` : taken;
  const isNamed = namesFormat || wrappers.includes("hash name");
  const cost = given.length > SAMPLE ? 0 : plainBits(given) - plainBits(text);
  const bits = reading.bits + (cost > 0 && cost < Infinity ? cost : 0);
  return { ...reading, note, isNamed, bits };
}
