// A text as one format sees it, with the wrappers off that decoding takes off.

import { type Codec, type FramedFormat, unwrap } from "@x/pasted";
import type { Unwrapped } from "@x/pasted";
import { plainBits } from "./prose.ts";
import { LONG, type Reading, SAMPLE } from "./reading.ts";

/** What is inside the wrappers. */
export interface Inside extends Unwrapped {
  /** Its values, one a line. It is empty if the wrappers are at fault. */
  text: string;
}

/** `text` without its line breaks. */
export function joinLines(text: string): string {
  return text.replace(/[\r\n]+/g, "");
}

/** What `format` finds inside `given`. */
export function insideOf(format: Codec | FramedFormat, given: string): Inside {
  const found = unwrap(format, given);
  return { ...found, text: found.fault ? "" : found.values.join("\n") };
}

/** What it finds in the start of a long text, whose cut end is no fault. */
export function startOf(format: Codec | FramedFormat, given: string): Inside {
  const start = given.trimStart().slice(0, SAMPLE);
  const found = unwrap(format, start, { isCut: true });
  return { ...found, text: found.values.join("\n").trim() };
}

/**
 * Whether `given` is judged by its start. Armour may come after any text, and
 * SSH keys after any comments.
 */
export function isSampled(given: string): boolean {
  return given.length > LONG && !given.startsWith("# ") &&
    !given.includes("--BEGIN", SAMPLE / 2);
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
