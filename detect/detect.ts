// Gathers every explanation of a text, and ranks them by cost.

import { checkText } from "@x/radix/kit";
import { alternativesTo } from "./alternatives.ts";
import { sampleText, TOKEN } from "./content.ts";
import { framedReadings } from "./framed.ts";
import { plainReadings } from "./plain.ts";
import { proseBits } from "./prose.ts";
import { byCost, CERTAIN, type Detection, type Reading } from "./reading.ts";
import { joinLines } from "./unwrapped.ts";

/** How many layers under the first are named. */
const MOST_LAYERS = 3;
/** Shorter text is too often a layer by chance. */
const LEAST_LAYER_LENGTH = 8;
/** The symbols that are looked at for a layer: whole groups of 2, 4, 5 and 8. */
const LAYER_SAMPLE = 2000;

/** Every reading of `given`, the cheapest first. */
function readingsOf(given: string): Reading[] {
  const marked = framedReadings(given);
  const plain = plainReadings(given)
    .filter(({ name }) => !marked.some((other) => other.name === name));
  const readings = [...marked, ...plain].sort(byCost);
  const named = readings.find(({ isNamed }) => isNamed);
  return named ? [{ ...named, evidence: "prefix", bits: CERTAIN }] : readings;
}

/** The detections of a text, without a look for layers in their bytes. */
function rank(given: string): Detection[] {
  const readings = given.trim() ? readingsOf(given) : [];
  if (!readings.length) return [];
  const [other] = alternativesTo(readings[0], given.trim()).sort(byCost);

  // Weights are taken against the cheapest, so that they do not all round to 0.
  const least = Math.min(readings[0].bits, other.bits);
  const weight = (bits: number): number => 2 ** (least - bits);
  const total = [other, ...readings].reduce(
    (sum, { bits }) => sum + weight(bits),
    0,
  );
  const detections = readings.map((reading): Detection => {
    const { name, evidence, bytes, note, bits } = reading;
    const likelihood = weight(bits) / total;
    return { name, evidence, bytes, likelihood, ...note && { note } };
  });
  if (weight(other.bits) > total / 2) {
    detections[0] = { ...detections[0], note: other.note, doubtful: true };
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
 * Wrappers come off as in `decodePasted`. A valid checksum comes first. The
 * rest are ranked by how unlikely the text is in each alphabet, whether the
 * bytes are readable or of a usual size, and how common the format is. This is
 * a guess: where you know the format, decode in it.
 *
 * @throws {TypeError} If `text` is no string.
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
