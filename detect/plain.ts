// Reads a text in the plain codecs. Long text is judged by its start, and decoded
// whole only in the formats that the start speaks for: a wide alphabet reads
// whatever a narrow one does, so trying them all would take a dozen times the
// time and the memory.

import { type Format, formats } from "./formats.ts";
import { byCost, CERTAIN, LONG, type Reading, SAMPLE } from "./reading.ts";
import { readPlain } from "./spelling.ts";
import { insideOf, wrapped } from "./unwrapped.ts";

/** Monero's blocks, the longest of any format, have this many symbols. */
const LONGEST_GROUP = 11;

/** More than where the start is cut can make two formats differ by. */
const MARGIN_BITS = 128;

/** The cost of the start of `text`, cut where `format` can end. */
function startBits(text: string, format: Format): number {
  // A frame or a checksum has no end within the start. Where there is none, the
  // try costs little: it fails at a limit, or takes one pass.
  if (format.mark?.test(text) || format.name === "base58check") return CERTAIN;
  for (let cut = 0; cut < LONGEST_GROUP; cut++) {
    const reading = readPlain([text.slice(0, SAMPLE - cut)], format);
    if (reading) return reading.bits;
  }
  return Infinity;
}

/** The readings of `given` in the likeliest formats that take all of it. */
export function plainReadings(given: string): Reading[] {
  const candidates = formats().map((format) => {
    const inside = insideOf(format.codec, given);
    const isLong = given.length > LONG && !inside.namesFormat;
    const bits = isLong ? startBits(inside.text.trim(), format) : CERTAIN;
    return { format, inside, bits };
  });
  const readings: Reading[] = [];
  let most = Number.MAX_VALUE;
  for (const { format, inside, bits } of candidates.sort(byCost)) {
    if (bits > most) break;
    const reading = inside.text && readPlain(inside.values, format);
    if (!reading) continue;
    readings.push(wrapped(reading, inside, given));
    most = Math.min(most, bits + MARGIN_BITS);
  }
  return readings;
}
