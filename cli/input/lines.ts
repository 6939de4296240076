// The decoder gets its text without line ends, which keeps it on its fast path.
// This finds the line and column of a fault all the same.

/** Stands in for a character that is dropped but counts as a column. */
export const BLANK = "\r";

interface Piece {
  readonly text: string;
  /** Where it starts: in the joined text, and in the file. */
  readonly index: number;
  readonly line: number;
  readonly column: number;
}

// A fault lies in the decoder's current group, so few pieces need be kept. Only
// endless padding or spaces reach the cap, or a whole number of over 16 MiB.
const MOST_PIECES = 512;

/** `text` without its line ends, and how many lines end in it. */
function withoutLineEnds(text: string): [joined: string, feeds: number] {
  // Lines mostly have one length. Stepping by it is four times as fast as
  // searching, which is left what the steps miss.
  let at = text.indexOf("\n");
  const step = Math.max(1, text.indexOf("\n", at + 1) - at);
  let [cut, from, feeds] = ["", 0, 0];
  for (; text.charAt(at) === "\n"; at += step, feeds++) {
    cut += text.slice(from, text.charAt(at - 1) === "\r" ? at - 1 : at);
    from = at + 1;
  }
  cut += text.slice(from);
  const unfed = cut.replace(/\n/g, "");
  return [unfed.replaceAll("\r", ""), feeds + cut.length - unfed.length];
}

/** Joins the lines of a text that comes in pieces. */
export class Lines {
  #pieces: Piece[] = [];
  #index = 0;
  #line = 1;
  #column = 1;

  /** `text` without its line ends. */
  join(text: string): string {
    const [joined, feeds] = withoutLineEnds(text);
    if (joined) {
      if (this.#pieces.length === MOST_PIECES) {
        this.#pieces.splice(MOST_PIECES / 2, 1);
      }
      this.#pieces.push({
        text,
        index: this.#index,
        line: this.#line,
        column: this.#column,
      });
    }
    this.#index += joined.length;
    this.#line += feeds;
    this.#column = feeds
      ? text.length - text.lastIndexOf("\n")
      : this.#column + text.length;
    return joined;
  }

  /** Notes that the decoder has finished a group in the last piece. */
  settle(): void {
    this.#pieces = this.#pieces.slice(-2);
  }

  /**
   * The place of `index` in the joined text, or of the end of what was joined.
   */
  place(index?: number): string {
    const piece = this.#pieces.findLast((piece) => piece.index <= index!);
    if (!piece) return `line ${this.#line}, column ${this.#column}`;
    let { line, column, index: at } = piece;
    for (const character of piece.text) {
      const kept = character !== "\n" && character !== "\r";
      if (kept && at >= index! || at === this.#index) break;
      if (kept) at += character.length;
      [line, column] = character === "\n" ? [line + 1, 1] : [line, column + 1];
    }
    return `line ${line}, column ${column}`;
  }
}
