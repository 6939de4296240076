// Text that knows where it stood in the input, however it is cut, joined and
// rewritten on its way to the decoder. Places are worked out only when asked
// for, which is seldom.

/** A place in the input. Lines and columns count from 1. */
export interface Place {
  readonly index: number;
  readonly line: number;
  readonly column: number;
}

/** Where a text starts. */
export const START: Place = { index: 0, line: 1, column: 1 };

/** Gives the place of an index. */
export type Locate = (index: number) => Place;

/** From index `start` of an excerpt on, `locate` knows each index plus `shift`. */
interface Stretch {
  readonly start: number;
  readonly locate: Locate;
  readonly shift: number;
}

/** `stretch` in a text that has `count` more characters before it. */
function moved({ start, locate, shift }: Stretch, count: number): Stretch {
  return { start: start + count, locate, shift: shift - count };
}

const LOW_SURROGATE = /[\udc00-\udfff]/g;

/** The place after `text`, which starts at the given one. */
export function after(text: string, { index, line, column }: Place): Place {
  let start = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", start)) {
    start = at + 1;
    line++;
    column = 1;
  }
  column += text.slice(start).replace(LOW_SURROGATE, "").length;
  return { index: index + text.length, line, column };
}

/** A piece of the input. It holds on to no more of the rest than it needs. */
export class Excerpt {
  readonly text: string;
  /** Never empty, so that even an excerpt with no text has a place. */
  readonly #stretches: readonly Stretch[];

  private constructor(text: string, stretches: readonly Stretch[]) {
    this.text = text;
    this.#stretches = stretches;
  }

  /** An excerpt whose places `locate` gives. */
  static of(text: string, locate: Locate): Excerpt {
    return new Excerpt(text, [{ start: 0, locate, shift: 0 }]);
  }

  /** The excerpt of `text`, which stands in the input as it is. */
  static at(text: string, start: Place): Excerpt {
    return Excerpt.of(text, (index) => after(text.slice(0, index), start));
  }

  /** One excerpt of all `parts`, of which there is at least one. */
  static join(parts: readonly Excerpt[]): Excerpt {
    const filled = parts.filter((part) => part.text);
    if (filled.length <= 1) return filled[0] ?? parts.at(-1);
    let text = "";
    const stretches = filled.flatMap((part) => {
      const before = text.length;
      text += part.text;
      return part.#stretches.map((each) => moved(each, before));
    });
    return new Excerpt(text, stretches);
  }

  /** Where the character at `index` stood; past the end, what follows it. */
  place(index = 0): Place {
    const { locate, shift } = this.#stretchAt(index);
    return locate(index + shift);
  }

  /** Where the first character stood that is no white space. */
  firstPlace(): Place {
    return this.place(this.text.search(/\S|$/));
  }

  /** The part from `start` to `end`, which are not negative. */
  slice(start: number, end: number = this.text.length): Excerpt {
    const first = { ...this.#stretchAt(start), start };
    const others = this.#stretches
      .filter((each) => each.start > start && each.start < end);
    const stretches = [first, ...others].map((each) => moved(each, -start));
    return new Excerpt(this.text.slice(start, end), stretches);
  }

  #stretchAt(index: number): Stretch {
    return this.#stretches.findLast(({ start }) => start <= index)!;
  }

  /** The excerpt without its line ends. */
  withoutLineEnds(): Excerpt {
    const joined = joinLines(this.text);
    if (joined.length === this.text.length) return this;
    return this.replace(/[\r\n]+/g, () => "", joined);
  }

  /** The excerpt without the matches of a global `pattern`. */
  without(pattern: RegExp): Excerpt {
    return this.replace(pattern, () => "", this.text.replace(pattern, ""));
  }

  /**
   * The excerpt with each match of a global `pattern` put through `change`.
   * `result` is the new text, for a caller who has a faster way to it.
   */
  replace(
    pattern: RegExp,
    change: (match: string) => string,
    result: string = this.text.replace(pattern, change),
  ): Excerpt {
    const end = result.length;
    return Excerpt.of(result, (index) => {
      let shift = 0; // how much shorter the text has become so far
      for (const { 0: match, index: at } of this.text.matchAll(pattern)) {
        const { length } = change(match);
        const start = at - shift;
        if (index < start || start === end) break;
        if (index < start + length) return this.place(at);
        shift += match.length - length;
      }
      return this.place(index + shift);
    });
  }
}

/** The latest pieces of a text, which give the places of its indexes. */
export class Recent {
  /** The length of the whole text so far. */
  length = 0;
  #pieces: { piece: Excerpt; start: number }[] = [];

  add(piece: Excerpt): void {
    if (piece.text || !this.#pieces.length) {
      this.#pieces.push({ piece, start: this.length });
    }
    this.length += piece.text.length;
  }

  /** Lets go of the pieces that lie between the indexes `from` and `to`. */
  forget(from: number, to: number): void {
    this.#pieces = this.#pieces.filter(({ piece, start }) =>
      start < from || start + piece.text.length >= to
    );
  }

  /** Gives places as they are known now, whatever is forgotten later. */
  locator(): Locate {
    const pieces = this.#pieces;
    return (index) => {
      const { piece, start } = pieces.findLast(({ start }) => start <= index) ??
        pieces[0];
      return piece.place(Math.max(0, index - start));
    };
  }
}

/** This loop is three times as fast as a pattern. */
function joinLines(text: string): string {
  let joined = "";
  let from = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", from)) {
    joined += text.substring(from, text[at - 1] === "\r" ? at - 1 : at);
    from = at + 1;
  }
  return (joined + text.slice(from)).replaceAll("\r", "");
}
