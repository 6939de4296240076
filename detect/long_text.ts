// Long text is judged by its start, and decoded whole only in the formats that
// the start speaks for. A wide alphabet reads whatever a narrow one does, so
// trying them all would take a dozen times the time and the memory.

import { type Format, formats } from "./formats.ts";
import { type Pasted, pasted } from "./pasted.ts";
import { byCost, CERTAIN, type Reading, SAMPLE } from "./reading.ts";
import { readPlain } from "./spelling.ts";

/** Monero's blocks, the longest of any format, have this many symbols. */
const LONGEST_GROUP = 11;

/** More than where the start is cut can make two formats differ by. */
const MARGIN_BITS = 128;

/** The cost of the start of `text`, cut where `format` can end. */
function startBits(text: Pasted, format: Format): number {
  // A frame or a checksum has no end within the start. Where there is none, the
  // try costs little: it fails at a limit, or takes one pass.
  if (format.mark?.test(text.trimmed) || format.name === "base58check") {
    return CERTAIN;
  }
  const whole = format.exact ? text.given : text.trimmed;
  for (let cut = 0; cut < LONGEST_GROUP; cut++) {
    const reading = readPlain(pasted(whole.slice(0, SAMPLE - cut)), format);
    if (reading) return reading.bits;
  }
  return Infinity;
}

/** The readings of a long text in the likeliest formats that take all of it. */
export function readLong(text: Pasted): Reading[] {
  const candidates = formats()
    .map((format) => ({ format, bits: startBits(text, format) }))
    .filter(({ bits }) => bits < Infinity)
    .sort(byCost);
  const readings: Reading[] = [];
  let most = Infinity;
  for (const { format, bits } of candidates) {
    if (bits > most) break;
    const reading = readPlain(text, format);
    if (!reading) continue;
    readings.push(reading);
    most = Math.min(most, bits + MARGIN_BITS);
  }
  return readings;
}
