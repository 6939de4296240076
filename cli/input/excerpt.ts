// Text that knows where it stood in the input, however it is cut, joined and
// rewritten on its way to the decoder. Places are worked out only when asked
// for, which is once at most.

import { countFeeds, findLineEnds, type LineEnds } from "./line_ends.ts";

/** Gives the place of an index, such as "line 2, column 5". */
export type Locate = (index: number) => string;

/** `length` characters that `locate` knows, from its index `from` on. */
interface Stretch {
  readonly locate: Locate;
  readonly from: number;
  readonly length: number;
}

/** A piece of the input. It holds on to no more of the rest than it needs. */
export class Excerpt {
  readonly text: string;
  /** Never empty, so that even an excerpt with no text has a place. */
  readonly #stretches: readonly Stretch[];
  #lineEnds: LineEnds | undefined;
  #searched: Map<string, boolean> | undefined;

  private constructor(text: string, stretches: readonly Stretch[]) {
    this.text = text;
    this.#stretches = stretches;
  }

  /** An excerpt whose places `locate` gives. */
  static of(text: string, locate: Locate): Excerpt {
    return new Excerpt(text, [{ locate, from: 0, length: text.length }]);
  }

  /** One excerpt of all `parts`, of which there is at least one. */
  static join(parts: readonly Excerpt[]): Excerpt {
    const filled = parts.filter((part) => part.text);
    if (filled.length <= 1) return filled[0] ?? parts.at(-1);
    return new Excerpt(
      filled.map((part) => part.text).join(""),
      filled.flatMap((part) => part.#stretches),
    );
  }

  /** Its line ends, which are found only once. */
  get lineEnds(): LineEnds {
    return this.#lineEnds ??= findLineEnds(this.text);
  }

  /** Its count of line feeds. */
  get feeds(): number {
    return this.#lineEnds?.feeds ?? countFeeds(this.text);
  }

  /** Whether it holds `character`, which is looked for only once. */
  has(character: string): boolean {
    this.#searched ??= new Map();
    const found = this.#searched.get(character) ??
      this.text.includes(character);
    this.#searched.set(character, found);
    return found;
  }

  /** The excerpt without its line ends. */
  withoutLineEnds(): Excerpt {
    const { joined } = this.lineEnds;
    if (joined.length === this.text.length) return this;
    return this.#replaced(/[\r\n]+/g, () => "", joined);
  }

  /** Where the character at `index` stood; past the end, what follows it. */
  place(index = 0): string {
    const [{ locate, from }] = this.slice(index).#stretches;
    return locate(from);
  }

  /** `place` alone, for those who keep it while later pieces go by. */
  locator(): Locate {
    const [only, other] = this.#stretches;
    const source = other ? this.#lean() : undefined;
    return (index) => source?.place(index) ?? only.locate(only.from + index);
  }

  /** The same without what was found in it, which then need not be kept. */
  #lean(): Excerpt {
    return new Excerpt(this.text, this.#stretches);
  }

  /** The part from `start` to `end`, which are not negative. */
  slice(start: number, end: number = this.text.length): Excerpt {
    const kept: Stretch[] = [];
    let at = 0;
    for (const stretch of this.#stretches) {
      const skipped = Math.min(Math.max(0, start - at), stretch.length);
      const length = Math.min(stretch.length, end - at) - skipped;
      const holdsStart = skipped < stretch.length ||
        stretch === this.#stretches.at(-1);
      if (length > 0 || (holdsStart && !kept.length)) {
        kept.push({
          locate: stretch.locate,
          from: stretch.from + skipped,
          length: Math.max(0, length),
        });
      }
      at += stretch.length;
    }
    return new Excerpt(this.text.slice(start, end), kept);
  }

  /** The excerpt with each match of the global `pattern` put through `change`. */
  replace(pattern: RegExp, change: (match: string) => string): Excerpt {
    return this.#replaced(pattern, change, this.text.replace(pattern, change));
  }

  /** The excerpt of `result`, which is what that replacement gives. */
  #replaced(
    pattern: RegExp,
    change: (match: string) => string,
    result: string,
  ): Excerpt {
    const source = this.#lean();
    const end = result.length;
    return Excerpt.of(result, (index) => {
      let shift = 0; // how much shorter the text has become so far
      for (const { 0: match, index: at } of source.text.matchAll(pattern)) {
        const { length } = change(match);
        const start = at - shift;
        if (index < start || start === end) break;
        if (index < start + length) return source.place(at);
        shift += match.length - length;
      }
      return source.place(index + shift);
    });
  }
}

/** The excerpt of `text`, which starts at `line` and `column`. */
function startingAt(text: string, line: number, column: number): Excerpt {
  return Excerpt.of(text, (index) => {
    const lines = text.slice(0, index).split("\n");
    const columns = [...lines.at(-1)!].length + (lines.length > 1 ? 1 : column);
    return `line ${line + lines.length - 1}, column ${columns}`;
  });
}

/** Makes a function that makes excerpts of one text, piece after piece. */
export function excerpter(): (text: string) => Excerpt {
  let line = 1;
  let column = 1;
  let previous: Excerpt | undefined;
  return (text: string): Excerpt => {
    // A piece is counted late, when its lines have most often been found.
    if (previous) {
      const { feeds, text: { length } } = previous;
      line += feeds;
      column = feeds
        ? length - previous.text.lastIndexOf("\n")
        : column + length;
    }
    previous = startingAt(text, line, column);
    return previous;
  };
}
