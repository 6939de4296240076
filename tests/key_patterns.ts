import { seeded } from "./random.ts";

/** Where in a list of `length` keys insert number `step` goes. */
export type Place = (length: number, step: number) => number;

function randomRuns(run: number): Place {
  const random = seeded(1);
  let at = 0;
  return (length, step) => step % run ? ++at : at = random(length + 1);
}

/**
 * Orders of inserts, each with the longest key that 10,000 of them may give.
 */
export const PATTERNS: Record<string, [longest: number, make: () => Place]> = {
  "at the end": [6, () => (length) => length],
  "at the start": [6, () => () => 0],
  "right after one key": [12, () => () => 1],
  "right before one key": [12, () => (length) => length - 1],
  "at random places": [14, () => randomRuns(1)],
  "in runs of 50 at random places": [40, () => randomRuns(50)],
  "in the middle gap": [3400, () => (length) => length >> 1],
};

/** A list of two keys, after `count` more inserts. */
export function insertKeys(
  between: (before: string | null, after: string | null) => string,
  place: Place,
  count: number,
): string[] {
  const keys = [between(null, null)];
  keys.push(between(keys[0], null));
  for (let step = 0; step < count; step++) {
    const at = place(keys.length, step);
    keys.splice(at, 0, between(keys[at - 1] ?? null, keys[at] ?? null));
  }
  return keys;
}
