// The decoder gets its text without line ends, which keeps it on its fast path.
// This finds the line and column of a fault all the same.

import type { Excerpt, Locate } from "./excerpt.ts";

// A fault lies in the decoder's current group, so few pieces need be kept. Only
// endless padding or spaces reach the cap, or a whole number of over 16 MiB.
const MOST_PIECES = 512;

/** Joins the lines of a text that comes in pieces. */
export class Lines {
  /** Each with the index at which it starts in the joined text. */
  #pieces: { locate: Locate; start: number }[] = [];
  #length = 0;

  /** The text of `piece` without its line ends. */
  join(piece: Excerpt): string {
    const excerpt = piece.withoutLineEnds();
    if (excerpt.text || !this.#pieces.length) {
      if (this.#pieces.length === MOST_PIECES) {
        this.#pieces.splice(MOST_PIECES / 2, 1);
      }
      this.#pieces.push({ locate: excerpt.locator(), start: this.#length });
    }
    this.#length += excerpt.text.length;
    return excerpt.text;
  }

  /** Notes that the decoder has finished a group in the last piece. */
  settle(): void {
    this.#pieces = this.#pieces.slice(-2);
  }

  /** The place of `index` in the joined text. */
  place(index: number): string {
    const { locate, start } =
      this.#pieces.findLast((piece) => piece.start <= index) ?? this.#pieces[0];
    return locate(Math.max(0, index - start));
  }
}
