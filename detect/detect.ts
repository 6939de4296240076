// Gathers every explanation of a text, and ranks them by cost.

import { checkText } from "@x/radix/kit";
import { sampleText, TOKEN } from "./content.ts";
import { formats } from "./formats.ts";
import { readLong } from "./long_text.ts";
import { readMarked } from "./marked.ts";
import { joinLines, type Pasted, pasted } from "./pasted.ts";
import { proseBits } from "./prose.ts";
import {
  byCost,
  CERTAIN,
  type Detection,
  LONG,
  type Reading,
} from "./reading.ts";
import { madeAt, rivalsOf } from "./rivals.ts";
import { readPlain } from "./spelling.ts";

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const UUID_VERSION_AT = 14;

/** How many layers under the first are named. */
const MOST_LAYERS = 3;
/** Shorter text is too often a layer by chance. */
const LEAST_LAYER_LENGTH = 8;
/** The symbols that are looked at for a layer: whole groups of 2, 4, 5 and 8. */
const LAYER_SAMPLE = 2000;

/** A UUID is hex with hyphens where no other hex has them. */
function withUuid(reading: Reading, text: string): Reading {
  if (reading.name !== "hex" || !UUID.test(text)) return reading;
  const note = `a UUID of version ${parseInt(text[UUID_VERSION_AT], 16)}${
    madeAt(text)
  }`;
  return { ...reading, evidence: "prefix", note, bits: CERTAIN };
}

function readingsOf(text: Pasted): Reading[] {
  const marked = readMarked(text);
  if (text.given.length > LONG) {
    const settled = marked.some(({ bits }) => bits === CERTAIN);
    return settled ? marked : [...marked, ...readLong(text)];
  }
  const plain = formats().flatMap((format) => readPlain(text, format) ?? []);
  return [...marked, ...plain.map((each) => withUuid(each, text.trimmed))];
}

/** The detections of a text, without a look for layers in their bytes. */
function rank(given: string): Detection[] {
  const text = pasted(given);
  if (!text.trimmed) return [];
  const readings = readingsOf(text).sort(byCost);
  if (!readings.length) return [];
  const [rival] = rivalsOf(text).sort(byCost);

  // Weights are taken against the cheapest, so that they do not all round to 0.
  const least = Math.min(readings[0].bits, rival.bits);
  const weight = (bits: number): number => 2 ** (least - bits);
  const total = [rival, ...readings].reduce(
    (sum, { bits }) => sum + weight(bits),
    0,
  );
  const detections = readings.map(({ bits, note, ...found }): Detection => ({
    ...found,
    likelihood: weight(bits) / total,
    ...note && { note },
  }));
  if (weight(rival.bits) > total / 2) {
    detections[0] = { ...detections[0], note: rival.note, doubtful: true };
  }
  return detections;
}

/** The formats that `bytes`, as text, are in again, from the outside in. */
function layersIn(bytes: Uint8Array, most: number): string[] {
  if (!most || bytes.length < LEAST_LAYER_LENGTH) return [];
  const sample = sampleText(bytes);
  if (/[^\s!-~]/.test(sample)) return [];
  const text = bytes.length > sample.length
    ? joinLines(sample).slice(0, LAYER_SAMPLE)
    : sample;
  const [inner] = rank(text);
  if (!inner || inner.doubtful) return [];
  // Any password is valid in a wide alphabet, so that needs more to show.
  const shown = TOKEN.test(text) || inner.evidence === "prefix" ||
    proseBits(sampleText(inner.bytes)) < Infinity;
  if (!shown) return [];
  return [inner.name, ...layersIn(inner.bytes, most - 1)];
}

/**
 * The formats that `text` decodes in, likeliest first, or none.
 *
 * A valid checksum comes first. The rest are ranked by how unlikely the text is
 * in each alphabet, whether the bytes are readable or of a usual size, and how
 * common the format is. This is a guess: where you know the format, decode in
 * it.
 *
 * @example
 * ```ts
 * import { detect } from "@x/detect";
 * import assert from "node:assert/strict";
 *
 * assert.equal(detect("nrqw 24dt")[0].name, "base32");
 * assert.equal(detect("16UwLL9Risc3QfPqBUvKofHmBQ7wMtjvM")[0].evidence, "checksum");
 * assert.match(detect("password")[0].note!, /probably just text/);
 * assert.deepEqual(detect("¿qué?"), []);
 * ```
 */
export function detect(text: string): Detection[] {
  checkText(text, "an unknown format");
  const detections = rank(text);
  const [first] = detections;
  if (first && !first.doubtful) {
    const layers = layersIn(first.bytes, MOST_LAYERS);
    if (layers.length) {
      const note = `the bytes look encoded again, in ${layers.join(", then ")}`;
      first.note = first.note ? `${first.note}; ${note}` : note;
    }
  }
  return detections;
}
