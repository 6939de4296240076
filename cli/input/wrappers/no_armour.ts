// The last row of the table: a text in no wrapper.

import { Excerpt } from "../excerpt.ts";
import { type Stage, TextFault } from "../stage.ts";
import type { Wrapper } from "./wrapper.ts";

const MARKER = /-----(?:BEGIN|END) |---- (?:BEGIN|END) /;
const MARKER_LENGTH = "-----BEGIN ".length;

/** Bare text, in which loose mode must not read a later marker as data. */
export const noArmour: Wrapper = {
  name: "no armour",
  signs: " ",
  everyMode: true,
  refuses: true,
  open(next): Stage {
    // The end of the text so far, where a marker may have started.
    let previous: Excerpt | undefined;
    return {
      write(piece): void {
        const tail = previous?.text.slice(-MARKER_LENGTH) ?? "";
        const suspect = piece.has(" ") &&
          (tail.includes("-") || piece.has("-"));
        const found = suspect ? (tail + piece.text).search(MARKER) : -1;
        if (found >= 0) {
          const at = found - tail.length;
          next.write(piece.slice(0, Math.max(0, at)));
          throw new TextFault(
            "a PEM line follows text that is not PEM",
            at < 0
              ? previous!.place(previous!.text.length + at)
              : piece.place(at),
          );
        }
        next.write(piece);
        if (piece.text.length >= MARKER_LENGTH || !previous) previous = piece;
        else previous = Excerpt.join([lastOf(previous), piece]);
      },
      end: () => next.end(),
    };
  },
};

function lastOf(excerpt: Excerpt): Excerpt {
  return excerpt.slice(Math.max(0, excerpt.text.length - MARKER_LENGTH));
}
