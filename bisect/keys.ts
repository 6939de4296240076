/**
 * Keys for a list that people reorder. A database sorts them with no
 * comparator, under a bytewise, a case-insensitive or an English collation
 * alike, and there is always room before, after and between.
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

import { checkRange, checkText, fillRandom, toError } from "@x/radix/kit";
import {
  endOf,
  faultIn,
  integerAt,
  LEAST,
  nudge,
  randomInteger,
  writeInteger,
} from "./key_code.ts";

export { DecodeError } from "@x/radix";

/** Options for {@linkcode keyBetween} and {@linkcode keysBetween}. */
export interface KeyOptions {
  /**
   * Adds 31 random bits, 7 characters, so that two offline clients differ. The
   * keys of one call share them, so another client's keys never fall between.
   */
  jitter?: boolean;
}

const NAME = "a key";

// New keys at an open end stand 4 apart. That gap takes two halvings, so even
// the worst order of inserts needs three of them to add a character.
const STEP = 4;

const MOST_KEYS = 2 ** 24;

/**
 * Room for keys: `prefix`, then an integer strictly between `low` and `high`.
 */
interface Gap {
  prefix: string;
  low: number;
  high: number;
}

/** `key`, checked, or the empty string for an end of the list. */
function bound(key?: string | null): string {
  if (key === undefined || key === null) return "";
  checkText(key, NAME);
  const fault = faultIn(key);
  if (fault) throw toError(NAME, fault);
  return key;
}

/** The shallowest gap between checked bounds that holds `count` keys. */
function findGap(before: string, after: string, count: number): Gap {
  if (after && before >= after) {
    throw new RangeError(
      `Cannot make ${NAME}: the bounds are equal or out of order (pass the lower one first)`,
    );
  }
  // A side with no bound at this level is put so that keys stand `STEP` apart.
  const span = STEP * (count + 1);
  for (let at = 0;; at = endOf(before, at)) {
    const hasLow = at < before.length;
    const hasHigh = at < after.length;
    const limit = hasHigh ? integerAt(after, at) : span / 2;
    const low = hasLow ? integerAt(before, at) : Math.max(LEAST, limit - span);
    const high = hasHigh ? limit : Math.min(-LEAST, low + span);
    if (high - low > count) return { prefix: before.slice(0, at), low, high };
    // Under `low`, the upper bound counts only while the two share their path.
    if (low < high) after = "";
    if (!hasLow) before += writeInteger(low);
  }
}

/** The key that lies `part` of `parts` of the way through a gap. */
function keyIn(
  { prefix, low, high }: Gap,
  part: number,
  parts: number,
): string {
  return prefix + writeInteger(low + Math.floor((high - low) * part / parts));
}

/** A random key under the one in the middle, and so between the same bounds. */
function jitteredKey(before: string, after: string): string {
  const [bits] = fillRandom(new Uint32Array(1));
  return keyIn(findGap(before, after, 1), 1, 2) + randomInteger(bits);
}

function spread(before: string, after: string, count: number): string[] {
  const gap = findGap(before, after, count);
  return Array.from({ length: count }, (_, i) => keyIn(gap, i + 1, count + 1));
}

/**
 * A key after `before` and before `after`. A bound that is `null` or left out
 * is an end of the list. Bounds that are equal or out of order are a
 * `RangeError`.
 */
export function keyBetween(
  before?: string | null,
  after?: string | null,
  options?: KeyOptions,
): string {
  const low = bound(before);
  const high = bound(after);
  if (options?.jitter) return jitteredKey(low, high);
  // At an end of the list, 8 keys in 9 differ from their bound in one digit.
  let near: string | undefined;
  if (low && !high) near = nudge(low, STEP);
  if (high && !low) near = nudge(high, -STEP);
  return near ?? keyIn(findGap(low, high, 1), 1, 2);
}

/**
 * `count` keys in order, spread evenly between the bounds. With no bounds, they
 * are short new keys for a whole list. With `jitter` they stay together.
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
  checkRange(count, "count", 0, MOST_KEYS, "make keys");
  const low = bound(before);
  const high = bound(after);
  if (!options?.jitter || count === 0) return spread(low, high, count);
  // The run is a list of its own under one random key, so it sorts as a whole.
  const parent = jitteredKey(low, high);
  if (count === 1) return [parent];
  return spread("", "", count).map((key) => parent + key);
}

/** Whether `text` is a key. */
export function isKey(text: string): boolean {
  checkText(text, NAME);
  return !faultIn(text);
}
