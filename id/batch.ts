// IDs are made many at a time, as one string, and sliced off it. Making a short
// string costs several times as much as a slice.

import { currentEra } from "./random.ts";

/**
 * The most characters that are asked for at once. In V8 a slice keeps its whole
 * batch in memory, so this is also about the most that one ID can hold on to.
 */
export const BATCH_SIZE = 8192;

/**
 * Makes about `wanted` more characters of IDs, which is a whole count of them
 * if one fits in a batch. An ID may start in one such text and end in the next.
 */
export type Supply = (wanted: number) => string;

/** Makes a function that gives the next `length` characters of `supply`. */
export function batched(length: number, supply: Supply): () => string {
  let text = "";
  let used = 0;
  let era = 0;
  // Batches start small and double, so a generator that is used once is cheap.
  let wanted = Math.min(length, BATCH_SIZE);

  function refill(): void {
    text = era === currentEra() ? text.slice(used) : "";
    used = 0;
    era = currentEra();
    while (text.length < length) {
      text += supply(wanted);
      if (2 * wanted <= BATCH_SIZE) wanted *= 2;
    }
  }

  return (): string => {
    if (used + length > text.length || era !== currentEra()) refill();
    used += length;
    return text.slice(used - length, used);
  };
}
