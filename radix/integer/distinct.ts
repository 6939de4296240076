// Words with no repeated symbol. Such a word is a number in a mixed radix:
// place i picks one of the `base - i` symbols that are still unused.

import { withinCap } from "../arithmetic/bigint.ts";
import type { Integer } from "../arithmetic/digits.ts";

/** Makes `weight(from, to)`: how many choices those places have together. */
function weights(base: number): (from: number, to: number) => bigint {
  const known = new Map<number, bigint>();
  const weight = (from: number, to: number): bigint => {
    if (to - from === 1) return BigInt(base - from);
    const key = from * (base + 1) + to;
    const middle = from + to >> 1;
    if (!known.has(key)) {
      known.set(key, weight(from, middle) * weight(middle, to));
    }
    return known.get(key)!;
  };
  return weight;
}

/** The pick at each place, or `undefined` if `value` is past the last word. */
function toPicks(
  value: Integer,
  base: number,
  length: number,
): number[] | undefined {
  const picks = new Array<number>(length).fill(0);
  let fits = true;
  const weight = weights(base);
  const split = (part: Integer, from: number, to: number): void => {
    if (part <= Number.MAX_SAFE_INTEGER) {
      let rest = Number(part);
      while (rest && to > from) {
        to--;
        const choices = base - to;
        picks[to] = rest % choices;
        rest = Math.floor(rest / choices);
      }
      if (rest) fits = false;
    } else if (to - from === 1) {
      fits = false;
    } else {
      const middle = from + to >> 1;
      split(part as bigint / weight(middle, to), from, middle);
      split(part as bigint % weight(middle, to), middle, to);
    }
  };
  withinCap(() => split(value, 0, length));
  return fits ? picks : undefined;
}

function fromPicks(picks: readonly number[], base: number): Integer {
  const rough = picks.reduce((sum, pick, i) => sum * (base - i) + pick, 0);
  if (rough <= Number.MAX_SAFE_INTEGER) return rough;
  const weight = weights(base);
  const join = (from: number, to: number): bigint => {
    if (to - from === 1) return BigInt(picks[from]);
    const middle = from + to >> 1;
    return join(from, middle) * weight(middle, to) + join(middle, to);
  };
  return withinCap(() => join(0, picks.length));
}

/** The first index in `used` for which `isPast` holds, by bisection. */
function search(used: number[], isPast: (index: number) => boolean): number {
  let low = 0;
  for (let high = used.length; low < high;) {
    const middle = low + high >> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The digits of word number `value`, or `undefined` if there is none. */
export function toWord(
  value: Integer,
  base: number,
  length: number,
): number[] | undefined {
  const used: number[] = []; // ascending, so `used[i] - i` free digits lie below
  return toPicks(value, base, length)?.map((pick: number): number => {
    const below = search(used, (i) => used[i] - i > pick);
    used.splice(below, 0, pick + below);
    return pick + below;
  });
}

/** The number of a word, or the place of the first digit that repeats. */
export function fromWord(
  digits: readonly number[],
  base: number,
): Integer | { repeatAt: number } {
  const used: number[] = [];
  const picks: number[] = [];
  for (const digit of digits) {
    const below = search(used, (i) => used[i] >= digit);
    if (used[below] === digit) return { repeatAt: picks.length };
    used.splice(below, 0, digit);
    picks.push(digit - below);
  }
  return fromPicks(picks, base);
}
