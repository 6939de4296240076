// Armour that the head of a text does not show.

import type { Excerpt } from "../excerpt.ts";
import { type Stage, TextFault } from "../stage.ts";
import { openArmour } from "./armour.ts";
import { HEAD_LENGTH, type Wrapper } from "./wrapper.ts";

/** How much text may come before the first block. */
const LONGEST_PREAMBLE = 64 << 20;

/** A text that starts with punctuation, which base64 refuses in every mode. */
const PROSE = /^[^]{0,1024}[(),.:#]/;

/**
 * Armour after more text than a head holds, as `openssl crl -text` prints. The
 * text would be refused anyway, and still is if no block follows.
 */
export const lateArmour: Wrapper = {
  name: "armour",
  holds: "base64",
  everyMode: true,
  recognises: (head, { traits, ignoreGarbage }) =>
    traits.family === "base64" && !ignoreGarbage &&
    head.length === HEAD_LENGTH &&
    PROSE.test(head),
  open(next): Stage {
    let head: Excerpt | undefined;
    let length = 0;
    let begun = false;
    const stage = openArmour(next, () => begun = true);
    const attempt = (step: () => void): void => {
      try {
        step();
      } catch (error) {
        if (begun || !(error instanceof TextFault)) throw error;
        next.write(head!); // throws the decoder's error, which comes first
        throw error;
      }
    };
    return {
      write(piece): void {
        head ??= piece;
        length += piece.text.length;
        // Past the limit, the decoder is left to refuse the head.
        if (!begun && length > LONGEST_PREAMBLE) next.write(head);
        attempt(() => stage.write(piece));
      },
      end: () => attempt(stage.end),
    };
  },
};
