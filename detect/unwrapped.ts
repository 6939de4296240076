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

/** Only escapes and armour can show after the start of a text. */
const LATE_SIGNS = ["\\", "%", "&#", "--BEGIN"];

/** What `format` finds inside `given`. A long bare text costs only its start. */
export function insideOf(format: Codec | FramedFormat, given: string): Inside {
  const start = unwrap(format, given.slice(0, LONG));
  const isBare = !start.wrappers.length && given.length > LONG &&
    !LATE_SIGNS.some((sign) => given.includes(sign));
  if (isBare) return { ...start, values: [given], text: given };
  const found = given.length > LONG ? unwrap(format, given) : start;
  return { ...found, text: found.fault ? "" : found.values.join("\n") };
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
