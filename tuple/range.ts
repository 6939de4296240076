// From limits on values to limits on keys.
//
// Say that the first values give `prefix`, and a limit has the text `text`. All
// keys with that value start with `prefix + text + END`. So `prefix + text` is
// just before them, `prefix + text + LOW` is just after them, and neither is a
// key, as neither ends in `END`. (Nothing is before the empty text, so a range
// that ends there is empty, and gets other bounds.)

import { checkOptions } from "@x/radix/kit";
import { checkChoice, type KeyField, writeField } from "./field.ts";
import { END, GREATEST_TEXT, HIGH, LEAST_TEXT, LOW } from "./marks.ts";
import { textInOrder } from "./strings.ts";
import type { Bounds, KeyRange } from "./types.ts";
import { checkLength, escaped } from "./values.ts";

/** One side of a range, as the text of a field. */
interface Limit {
  text: string;
  inclusive: boolean;
}

const LOWER = 0;
const UPPER = 1;

const LIMITS = ["gt", "gte", "lt", "lte"];

/** The lower and the upper limit on the values of `field`. */
function limitsOf(
  bounds: Bounds,
  given: string[],
  field: KeyField,
): (Limit | undefined)[] {
  const choices = field.type === "string" ? [...LIMITS, "startsWith"] : LIMITS;
  const limits: Limit[] = [];
  const set = (side: number, text: string, inclusive: boolean): void => {
    if (limits[side]) {
      throw new RangeError(
        `Cannot use ${field.name}: a range takes one lower and one upper bound, or startsWith alone`,
      );
    }
    limits[side] = { text, inclusive };
  };
  for (const bound of given) {
    checkChoice(bound, choices, "each bound", field.name);
    const value = bounds[bound as keyof Bounds];
    if (bound === "startsWith") {
      // Whatever follows in a longer string sorts below `HIGH`.
      const start = escaped(value, field);
      set(LOWER, textInOrder(start, field.descending), true);
      set(UPPER, textInOrder(start + HIGH, field.descending), false);
    } else {
      const side = bound.startsWith("gt") ? LOWER : UPPER;
      set(side, writeField(value, field), bound.endsWith("e"));
    }
  }
  return limits;
}

/** The keys that start with `prefix`, and whose `next` field is in `bounds`. */
export function keyRange(
  prefix: string,
  next: KeyField | undefined,
  bounds: Bounds = {},
): KeyRange {
  checkOptions(bounds, "make a range of tuple keys");
  const given = Object.keys(bounds).filter((bound) =>
    bounds[bound as keyof Bounds] !== undefined
  );
  const range = {
    start: prefix || LEAST_TEXT + END,
    end: (prefix ? prefix.slice(0, -1) : GREATEST_TEXT) + LOW,
  };
  if (!given.length) return range;
  if (!next) {
    throw new RangeError(
      "Cannot make a range of tuple keys: every field has a value, so none is left for the bounds",
    );
  }
  const [lower, upper] = limitsOf(bounds, given, next);
  for (const limit of [lower, upper]) {
    if (limit) checkLength(prefix.length + limit.text.length, next);
  }
  const [first, last] = next.descending ? [upper, lower] : [lower, upper];
  // A mark that has no room can go, as no key is long enough to get that far.
  const bound = (text: string): string =>
    (prefix + text).slice(0, next.maxLength);
  const start = bound(
    first ? first.text + (first.inclusive ? END : LOW) : LEAST_TEXT + END,
  );
  const end = last ? bound(last.text + (last.inclusive ? LOW : "")) : range.end;
  return start < end ? { start, end } : { start: range.end, end: range.end };
}
