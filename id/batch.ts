// IDs are made many at a time, as one string, and sliced off it. Making a short
// string costs several times as much as a slice.

import { currentEra } from "./random.ts";

/**
 * The most characters that are asked for at once. In V8 a slice keeps its whole
 * batch in memory, so this is also about the most that one ID can hold on to.
 */
export const BATCH_SIZE = 4096;

/**
 * Makes the text of more IDs, about `wanted` characters of it. An ID may start
 * in one such text and end in the next.
 */
export type Supply = (wanted: number) => string;

/** Makes a function that gives the next `length` characters of `supply`. */
export function batched(length: number, supply: Supply): () => string {
  let text = "";
  let used = 0;
  let era = -1;
  // Batches start small and double, so a generator that is used once is cheap.
  let wanted = 0;

  function refill(): void {
    if (era !== currentEra()) {
      era = currentEra();
      text = "";
      wanted = 0;
    }
    text = text.slice(used);
    used = 0;
    while (text.length < length) {
      wanted = Math.min(2 * wanted || length, BATCH_SIZE);
      text += supply(wanted);
    }
  }

  return (): string => {
    if (used + length > text.length || era !== currentEra()) refill();
    used += length;
    return text.slice(used - length, used);
  };
}
