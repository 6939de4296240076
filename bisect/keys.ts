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
  LEAST_TEXT,
  nudge,
  writeInteger,
} from "./key_code.ts";
import { repair } from "./repair.ts";

export { DecodeError } from "@x/radix";

/** Options for {@linkcode keyBetween} and {@linkcode keysBetween}. */
export interface KeyOptions {
  /**
   * Adds 31 random bits, 7 characters, so that two offline clients differ. The
   * keys of one call share them, so another client's keys do not fall between.
   */
  jitter?: boolean;
}

const NAME = "a key";

// New keys at an open end stand 4 apart. That gap takes two halvings, so even
// the worst order of inserts needs three of them to add a character.
const STEP = 4;

// Jitter is one of the 2^31 integers after `LEAST`. It sorts below every short
// integer, so a key that follows it can put one of those in its place.
const LAST_JITTER = LEAST + 2 ** 31;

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
    const problem = before === after
      ? "equal (use repairKeys)"
      : "out of order (pass the lower one first)";
    throw new RangeError(`Cannot make ${NAME}: the bounds are ${problem}`);
  }
  // A side with no bound at this level is put so that keys stand `STEP` apart.
  const span = STEP * (count + 1);
  for (let at = 0;;) {
    const hasLow = at < before.length;
    const hasHigh = at < after.length;
    const limit = hasHigh ? integerAt(after, at) : span / 2;
    const low = hasLow ? integerAt(before, at) : Math.max(LEAST, limit - span);
    const high = hasHigh ? limit : Math.min(-LEAST, low + span);
    if (high - low > count) {
      // Past the end of `before`, only `LEAST` leaves no room.
      return { prefix: before.slice(0, at).padEnd(at, LEAST_TEXT), low, high };
    }
    // Under `low`, the upper bound counts only while the two share their path.
    if (low < high) after = "";
    at = hasLow ? endOf(before, at) : at + LEAST_TEXT.length;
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

/** A gap for one key, which lies past the jitter of `before` if it can. */
function gapPastJitter(before: string, after: string): Gap {
  const gap = findGap(before, after, 1);
  if (gap.low > LAST_JITTER) return gap;
  const past = findGap(gap.prefix, after, 1);
  return past.low > LAST_JITTER ? past : gap;
}

/** A random key under one in a gap, and so between the same bounds. */
function jitteredKey(before: string, after: string): string {
  const [place, bits] = fillRandom(new Uint32Array(2));
  const gap = gapPastJitter(before, after);
  // A wide gap is what two clients leave who picked one place. They now pick
  // from its middle half, or each such meeting would add another jitter.
  const part = gap.high - gap.low > 2 * STEP ? 1 + place / 2 ** 31 : 2;
  return keyIn(gap, part, 4) + writeInteger(LAST_JITTER - (bits >>> 1));
}

function spread(before: string, after: string, count: number): string[] {
  const gap = findGap(before, after, count);
  return Array.from({ length: count }, (_, i) => keyIn(gap, i + 1, count + 1));
}

/**
 * A key after `before` and before `after`. A bound that is `null` or left out
 * is an end of the list.
 *
 * @throws {DecodeError} If a bound is no key.
 * @throws {RangeError} If the bounds are equal or out of order.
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
 * @throws {DecodeError} If a bound is no key.
 * @throws {RangeError} If the bounds are equal or out of order, or `count` is
 * over 2^24.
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

/**
 * Takes a list's keys in the order that its items should have, with any ties,
 * gaps, bad keys and keys out of order, and returns ascending keys with as few
 * changed as can be. No new key equals an old one, so they can be written one by
 * one under a `UNIQUE` constraint.
 *
 * @example
 * ```ts
 * import { repairKeys } from "@x/bisect/keys";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(repairKeys(["i", "i", "m", null]), ["i", "k", "m", "q0"]);
 * ```
 */
export function repairKeys(
  keys: readonly (string | null | undefined)[],
): string[] {
  return repair(keys, {
    normalize: (text) => isKey(text) ? text : undefined,
    between: keysBetween,
  });
}
