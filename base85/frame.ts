import {
  type Fault,
  faultAt,
  type Mode,
  type Output,
  type Reader,
  STRICT,
} from "@x/radix/kit";
import { groupReader } from "./groups.ts";

/** In a table: the `~` of `<~` and `~>`. */
export const TILDE = -5;

// "<" and ">" are digits too, and only a "~" beside them makes them a frame.
const LESS = 27;
const GREATER = 29;

type Place = "start" | "opening" | "body" | "closing" | "closed";

/** Reads Ascii85 between an optional `<~` and a `~>`. */
export function frameReader(out: Output, mode: Mode): Reader {
  const groups = groupReader(true)(out, mode);
  let place: Place = "start";
  let markAt = 0; // the "<" or "~" whose meaning the next character decides
  const mark = (next: Place, index: number): void => {
    place = next;
    markAt = index;
  };
  return {
    run: groups.run,
    room: (text) => groups.room(text) + (place === "body" ? 0 : 4),
    take(value, index): Fault | void {
      const was = place;
      if (was === "closed") {
        return faultAt("character", 'the text goes on after "~>"', index);
      }
      if (was === "closing") {
        place = "closed";
        return value === GREATER
          ? groups.end(index)
          : faultAt("character", '"~" has no ">"', markAt);
      }
      if (was === "start" && value === LESS) return mark("opening", index);
      place = "body";
      if (was === "opening" && value === TILDE) return;
      if (was !== "body" && mode === STRICT) {
        return faultAt("prefix", 'expected "<~"', 0);
      }
      if (was === "opening") groups.take(LESS, markAt);
      return value === TILDE
        ? mark("closing", index)
        : groups.take(value, index);
    },
    end: (length) =>
      place === "closed"
        ? undefined
        : faultAt("length", 'expected "~>"', length),
  };
}
