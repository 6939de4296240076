// Cuts a list of detections down to what a person should read.

import type { Detection } from "./reading.ts";

/** The likeliest of the detections that give the same bytes. */
export interface Answer extends Detection {
  /** The names of the others, whose likelihood is added to its own. */
  also: string[];
}

/** Options for {@linkcode shortlist}. */
export interface ShortlistOptions {
  /** Keeps the unlikely answers too. */
  all?: boolean;
}

const MOST_ANSWERS = 4;
const LEAST_LIKELIHOOD = 0.01;

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/**
 * Merges the detections that give the same bytes, and keeps the first answer
 * and up to three more that have a chance of 1% or better.
 *
 * @example
 * ```ts
 * import { detect, shortlist } from "@x/detect";
 * import assert from "node:assert/strict";
 *
 * const answers = shortlist(detect("68656c6c6f"));
 * assert.deepEqual(answers.map(({ name, also }) => [name, also]), [
 *   ["hex", ["base16"]],
 * ]);
 * ```
 */
export function shortlist(
  detections: readonly Detection[],
  { all = false }: ShortlistOptions = {},
): Answer[] {
  const answers: Answer[] = [];
  for (const detection of detections) {
    const equal = answers.find(({ bytes }) =>
      sameBytes(bytes, detection.bytes)
    );
    if (equal) {
      equal.also.push(detection.name);
      equal.likelihood = Math.min(1, equal.likelihood + detection.likelihood);
    } else {
      answers.push({ ...detection, also: [] });
    }
  }
  if (all) return answers;
  return answers
    .filter(({ likelihood }, at) => at === 0 || likelihood >= LEAST_LIKELIHOOD)
    .slice(0, MOST_ANSWERS);
}
