// Reads a text in the plain codecs. Long text is judged by its start, and decoded
// whole only in the formats that the start speaks for: a wide alphabet reads
// whatever a narrow one does, so trying them all would take a dozen times the
// time and the memory.

import { base58 } from "@x/base58";
import { type Format, formats } from "./formats.ts";
import { byCost, CERTAIN, type Reading, SAMPLE } from "./reading.ts";
import { readPlain } from "./spelling.ts";
import { insideOf, isSampled, startOf, wrapped } from "./unwrapped.ts";

/** Monero's blocks, the longest of any format, have this many symbols. */
const LONGEST_GROUP = 11;

/** More than where the start is cut can make two formats differ by. */
const MARGIN_BITS = 128;

/** The cost of the start of `given`, cut where `format` can end. */
function startBits(given: string, format: Format): number {
  const { text, namesFormat } = startOf(format.codec, given);
  // A frame or a checksum has no end within the start.
  const isFramed = format.name === "base58check"
    ? text && base58.isValid(text, { mode: "loose" })
    : format.mark?.test(text) || format.mark?.test(given.slice(-SAMPLE).trim());
  if (namesFormat || isFramed) return CERTAIN;
  for (let cut = 0; cut < LONGEST_GROUP; cut++) {
    const reading = readPlain([text.slice(0, text.length - cut)], format);
    if (reading) return reading.bits;
  }
  return Infinity;
}

/** The readings of `given` in the likeliest formats that take all of it. */
export function plainReadings(given: string): Reading[] {
  const hasSample = isSampled(given);
  const candidates = formats().map((format) => (
    { format, bits: hasSample ? startBits(given, format) : CERTAIN }
  ));
  const readings: Reading[] = [];
  let most = Number.MAX_VALUE;
  for (const { format, bits } of candidates.sort(byCost)) {
    if (bits > most) break;
    const inside = insideOf(format.codec, given);
    const reading = inside.text && readPlain(inside.values, format);
    if (!reading) continue;
    readings.push(wrapped(reading, inside, given));
    most = Math.min(most, bits + MARGIN_BITS);
  }
  return readings;
}
