// Adobe's frame around Ascii85.

import { Fault, type Mode, type Reader, STRICT } from "@x/radix/kit";

/** In a table: the `~` of `<~` and `~>`. */
export const TILDE = -5;

// "<" and ">" are digits too, and only a "~" beside them makes them a frame.
const LESS = 27;
const GREATER = 29;

/** Outside the body, a "<" that was held back may yet add to a group. */
const HELD_BYTES = 4;

type Place = "start" | "opening" | "body" | "closing" | "closed";

/** Hands `groups` the Ascii85 between an optional `<~` and a `~>`. */
export function frameReader(groups: Reader, mode: Mode): Reader {
  let place: Place = "start";
  let markAt = 0; // the "<" or "~" whose meaning the next character decides
  const mark = (next: Place, index: number): void => {
    place = next;
    markAt = index;
  };
  return {
    run: groups.run,
    room: (text) => groups.room(text) + (place === "body" ? 0 : HELD_BYTES),
    take(value, index): Fault | void {
      const was = place;
      if (was === "closed") {
        return new Fault("character", 'the text goes on after "~>"', index);
      }
      if (was === "closing") {
        place = "closed";
        return value === GREATER
          ? groups.end(index)
          : new Fault("character", '"~" has no ">" after it', markAt);
      }
      if (was === "start" && value === LESS) return mark("opening", index);
      place = "body";
      if (was === "opening" && value === TILDE) return;
      if (was !== "body" && mode === STRICT) {
        return new Fault("prefix", 'strict mode expects "<~"', 0);
      }
      if (was === "opening") groups.take(LESS, markAt);
      return value === TILDE
        ? mark("closing", index)
        : groups.take(value, index);
    },
    end: (length) =>
      place === "closed"
        ? undefined
        : new Fault("length", 'the closing "~>" is missing', length),
  };
}
