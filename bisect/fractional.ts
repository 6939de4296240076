/**
 * A drop-in for the package fractional-indexing 4, for lists whose keys are
 * already stored in its format. Its clients can go on writing to the same list.
 * Inserts beside one key lengthen these keys logarithmically: 10,000 of them
 * give 8 characters, where the original gives 2,000.
 *
 * The keys need a bytewise collation. For a new list, `@x/bisect/keys` needs
 * none.
 *
 * @example
 * ```ts
 * import { generateKeyBetween } from "@x/bisect/fractional";
 * import assert from "node:assert/strict";
 *
 * const first = generateKeyBetween(null, null);
 * const last = generateKeyBetween(first, null);
 * assert.deepEqual([first, last], ["a0", "a1"]);
 * assert.equal(generateKeyBetween(first, last), "a0V");
 * ```
 *
 * @module
 */

import { checkRange, Fault, orThrow } from "@x/radix/kit";
import {
  isLeast,
  type Key,
  NAME,
  type Notation,
  notationOf,
  readKey,
  stepInteger,
  zeroInteger,
} from "./fractional_format.ts";
import { type Gap, gapBetween, middleOf, nextIn } from "./fractions.ts";
import { repair } from "./repair.ts";

export { DecodeError } from "@x/radix";
export { BASE_52_DIGITS, BASE_62_DIGITS } from "./fractional_format.ts";

const MOST_KEYS = 2 ** 24;

/** `undefined` is an end of the list. */
type Bound = Key | undefined;

function textOf({ integer, fraction }: Key): string {
  return integer + fraction;
}

function readBound(text: string | null | undefined, notation: Notation): Bound {
  if (text === null || text === undefined) return undefined;
  return orThrow(NAME, readKey(text, notation));
}

/** Both bounds, checked, and the lower one first. */
function readBounds(
  a: string | null | undefined,
  b: string | null | undefined,
  notation: Notation,
): [Bound, Bound] {
  const first = readBound(a, notation);
  const second = readBound(b, notation);
  if (!first || !second) return [first, second];
  if (first.integer === second.integer && first.fraction === second.fraction) {
    throw new RangeError(
      `Cannot make ${NAME}: the bounds are equal, or differ only by zeros at the end (use repairKeys)`,
    );
  }
  return a! < b! ? [first, second] : [second, first];
}

/** A whole integer between the bounds, if there is one. */
function integerBetween(
  low: Bound,
  high: Bound,
  notation: Notation,
): string | undefined {
  if (low) {
    if (low.integer === high?.integer) return undefined;
    const next = stepInteger(low.integer, 1, notation);
    return high && !high.fraction && next === high.integer ? undefined : next;
  }
  if (!high) return zeroInteger(notation);
  const below = high.fraction
    ? high.integer
    : stepInteger(high.integer, -1, notation);
  if (!below) {
    throw new RangeError(
      `Cannot make ${NAME}: nothing is before the least integer (use repairKeys)`,
    );
  }
  return isLeast(below, notation) ? undefined : below;
}

/** With no whole integer: the one to add a fraction to, and the gap for it. */
function fractionGap(
  low: Bound,
  high: Bound,
  notation: Notation,
): [string, Gap] {
  const integer = low?.integer ??
    (high!.fraction
      ? high!.integer
      : stepInteger(high!.integer, -1, notation)!);
  const limit = high?.integer === integer ? high.fraction : undefined;
  return [integer, gapBetween(low?.fraction ?? "", limit, notation.digits)];
}

/** A whole integer if there is one, and else the fraction that `pick` gives. */
function keyIn(
  low: Bound,
  high: Bound,
  notation: Notation,
  pick: typeof nextIn,
): Key {
  const whole = integerBetween(low, high, notation);
  if (whole) return { integer: whole, fraction: "" };
  const [integer, gap] = fractionGap(low, high, notation);
  return { integer, fraction: pick(gap, notation.digits) };
}

/** The key for one insert. At an end of the list it is the original's. */
function nextKey(low: Bound, high: Bound, notation: Notation): Key {
  return keyIn(low, high, notation, low && high ? nextIn : middleOf);
}

/**
 * A key between `a` and `b`, which may come in either order. `null` for `a` is
 * the start of the list, and for `b` its end.
 *
 * `digits` and `intDigits` are as in the original: characters up to U+00FF, in
 * ascending order. `intDigits` are the first characters of keys, an even count
 * of them. They default to `digits` if that is given, and else to
 * {@linkcode BASE_52_DIGITS}, which version 3 used with all digits.
 *
 * @throws {DecodeError} If a bound is no key.
 * @throws {RangeError} If the bounds are equal, or the digits are bad.
 */
export function generateKeyBetween(
  a: string | null | undefined,
  b: string | null | undefined,
  digits?: string,
  intDigits?: string,
): string {
  const notation = notationOf(digits, intDigits);
  const [low, high] = readBounds(a, b, notation);
  return textOf(nextKey(low, high, notation));
}

/**
 * The bound that new keys should stay close to, since more inserts are likely
 * to follow on their other side.
 */
function sideToKeep(
  low: Bound,
  high: Bound,
  notation: Notation,
): "low" | "high" | undefined {
  if (!high) return "low";
  if (!low) return "high";
  if (integerBetween(low, high, notation)) return undefined;
  const [, { nines, zeros }] = fractionGap(low, high, notation);
  if (nines) return "low";
  return zeros ? "high" : undefined;
}

/** `n` keys in order: one in the middle, and half the rest on each side. */
function spread(
  low: Bound,
  high: Bound,
  n: number,
  notation: Notation,
): string[] {
  const keys: string[] = [];
  const fill = (from: Bound, to: Bound, count: number): void => {
    if (count === 0) return;
    const middle = keyIn(from, to, notation, middleOf);
    const before = Math.floor(count / 2);
    fill(from, middle, before);
    keys.push(textOf(middle));
    fill(middle, to, count - before - 1);
  };
  fill(low, high, n);
  return keys;
}

/**
 * `n` keys in order between `a` and `b`. The other arguments are those of
 * {@linkcode generateKeyBetween}.
 *
 * @example
 * ```ts
 * import { generateNKeysBetween } from "@x/bisect/fractional";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(generateNKeysBetween(null, null, 3), ["a0", "a1", "a2"]);
 * assert.deepEqual(generateNKeysBetween("a0", "a1", 2), ["a0G", "a0V"]);
 * ```
 */
export function generateNKeysBetween(
  a: string | null | undefined,
  b: string | null | undefined,
  n: number,
  digits?: string,
  intDigits?: string,
): string[] {
  const notation = notationOf(digits, intDigits);
  checkRange(n, "n", 0, MOST_KEYS, "make fractional keys");
  if (n === 0) return [];
  const [low, high] = readBounds(a, b, notation);
  const side = sideToKeep(low, high, notation);
  if (!side) return spread(low, high, n, notation);
  const keys: Key[] = [];
  while (keys.length < n) {
    keys.push(
      side === "low"
        ? nextKey(keys.at(-1) ?? low, high, notation)
        : nextKey(low, keys.at(-1) ?? high, notation),
    );
  }
  return (side === "low" ? keys : keys.reverse()).map(textOf);
}

/** `text` without zeros at its end, if it is a key with room on both sides. */
function normalize(text: string, notation: Notation): string | undefined {
  const key = readKey(text, notation);
  if (key instanceof Fault) return undefined;
  return key.fraction || !isLeast(key.integer, notation)
    ? textOf(key)
    : undefined;
}

/**
 * Whether `text` is a key: one that {@linkcode generateKeyBetween}, with the same
 * digits, takes as either bound.
 */
export function isKey(
  text: string,
  digits?: string | number,
  intDigits?: string | readonly unknown[],
): boolean {
  // `keys.every(isKey)` passes an index and the array in the place of digits.
  const notation = Array.isArray(intDigits)
    ? notationOf()
    : notationOf(digits as string, intDigits as string);
  return normalize(text, notation) !== undefined;
}

/**
 * Takes a list's keys in the order that its items should have, and returns
 * ascending keys with as few changed as can be, as `repairKeys` of
 * `@x/bisect/keys` does. The digits are those of {@linkcode generateKeyBetween}.
 *
 * @example
 * ```ts
 * import { repairKeys } from "@x/bisect/fractional";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(repairKeys(["a0", "a0", "a1"]), ["a0", "a0V", "a1"]);
 * ```
 */
export function repairKeys(
  keys: readonly (string | null | undefined)[],
  digits?: string,
  intDigits?: string,
): string[] {
  const notation = notationOf(digits, intDigits);
  return repair(keys, {
    normalize: (text) => normalize(text, notation),
    between: (a, b, n) => generateNKeysBetween(a, b, n, digits, intDigits),
  });
}
