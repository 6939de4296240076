/**
 * Keys for a list that people reorder. A database sorts them with no comparator,
 * under a bytewise, a case-insensitive or an English collation alike, and there
 * is always room before, after and between.
 *
 * @example
 * ```ts
 * import { keyBetween } from "@x/bisect/keys";
 * import assert from "node:assert/strict";
 *
 * const first = keyBetween();
 * const last = keyBetween(first, null);
 * assert.deepEqual([first, keyBetween(first, last), last], ["i", "k", "m"]);
 * ```
 *
 * @module
 */

import {
  checkRange,
  checkText,
  Fault,
  fillRandom,
  orThrow,
} from "@x/radix/kit";
import { LEAST, lengthAt, readPath, writeInteger } from "./key_code.ts";

export { DecodeError } from "@x/radix";

/** Options for {@linkcode keyBetween} and {@linkcode keysBetween}. */
export interface KeyOptions {
  /** Adds 31 random bits, 7 characters, so that two offline clients differ. */
  jitter?: boolean;
}

const NAME = "a key";

// New keys at an open end stand 4 apart. That gap takes two halvings, so even the
// worst order of inserts needs three of them to add a character.
const STEP = 4;

/** Room for keys: `prefix`, then an integer strictly between `low` and `high`. */
interface Gap {
  prefix: string;
  low: number;
  high: number;
}

function pathOf(key?: string | null): number[] {
  if (key === undefined || key === null) return [];
  checkText(key, NAME);
  return orThrow(NAME, readPath(key));
}

/** The shallowest gap between the bounds that holds `count` keys. */
function findGap(
  before: string | null | undefined,
  after: string | null | undefined,
  count: number,
): Gap {
  const lows = pathOf(before);
  let highs = pathOf(after);
  if (before && after && before >= after) {
    throw new RangeError(
      `Cannot make ${NAME}: the bounds are equal or out of order`,
    );
  }
  const span = STEP * (count + 1);
  for (let level = 0, end = 0, deeper = "";; level++) {
    const hasLow = level < lows.length;
    const hasHigh = level < highs.length;
    const low = hasLow
      ? lows[level]
      : Math.max(LEAST, hasHigh ? highs[level] - span : -span / 2);
    const high = hasHigh ? highs[level] : Math.min(-LEAST, low + span);
    if (high - low > count) {
      return { prefix: (before ?? "").slice(0, end) + deeper, low, high };
    }
    // Under `low`, the upper bound counts only while the two share their path.
    if (low < high) highs = [];
    if (hasLow) end += lengthAt(before!, end);
    else deeper += writeInteger(low);
  }
}

function keyIn(
  { prefix, low, high }: Gap,
  place: number,
  count: number,
  options?: KeyOptions,
): string {
  const key = prefix +
    writeInteger(low + Math.floor((high - low) * place / (count + 1)));
  if (!options?.jitter) return key;
  // One more level keeps the key in its gap. The head "z" has room for 2^31.
  const [random] = fillRandom(new Uint32Array(1));
  return key + "z" + (random >>> 1).toString(36).padStart(6, "0");
}

/**
 * A key after `before` and before `after`. A bound that is `null` or left out is
 * an end of the list. Bounds that are equal or out of order are a `RangeError`.
 */
export function keyBetween(
  before?: string | null,
  after?: string | null,
  options?: KeyOptions,
): string {
  return keyIn(findGap(before, after, 1), 1, 1, options);
}

/**
 * `count` keys in order, spread evenly between the bounds. With no bounds, they
 * are short new keys for a whole list.
 *
 * @example
 * ```ts
 * import { keysBetween } from "@x/bisect/keys";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(keysBetween(null, null, 3), ["e", "i", "m"]);
 * ```
 */
export function keysBetween(
  before: string | null | undefined,
  after: string | null | undefined,
  count: number,
  options?: KeyOptions,
): string[] {
  checkRange(count, "count", 0, 2 ** 24, "make keys");
  const gap = findGap(before, after, count);
  return Array.from(
    { length: count },
    (_, i) => keyIn(gap, i + 1, count, options),
  );
}

/** Whether `text` is a key. */
export function isKey(text: string): boolean {
  checkText(text, NAME);
  return !(readPath(text) instanceof Fault);
}
