// Cuts a text into groups: its runs of symbols between white space, or after
// padding. A line with no space in it is one group.

import type { Excerpt } from "../excerpt.ts";
import type { Traits } from "../traits.ts";

/** What parts a group from the one before it, from the least to the most. */
export type Gap = "none" | "space" | "line" | "empty line";

/** A run of symbols, and the padding after it. */
export interface Group {
  readonly gap: Gap;
  /** Its first and last characters, but for padding. */
  head: string;
  tail: string;
  /** Its count of characters, but for padding. */
  length: number;
  /** The same, less the hyphens and colons that loose mode passes over. */
  symbols: number;
  padding: number;
  /** The piece that it starts in, and where. */
  readonly piece: Excerpt;
  readonly index: number;
}

/** Where `group` starts. */
export function placeOf({ piece, index }: Group): string {
  return piece.place(index);
}

/** Who hears of the groups. */
export interface Listener {
  take(group: Group): void;
  /** A length of which any whole blocks of groups may go unheard, if any may. */
  readonly steadyLength: number | undefined;
}

/** How much of each end of a group is kept: enough for a word, or a block. */
const KEPT = 32;
// The decoder sees each piece first, and refuses all beyond Latin-1 but spaces.
const SPACES = " \\t\\r\\n\\xa0\\u0100-\\uffff";
const NARROW_SPACES = [" ", "\t", "\xa0"];

/** Finds the groups of a text that comes in pieces. */
export class Groups {
  readonly #listener: Listener;
  readonly #block: number;
  /** What ends a group, beside line ends, as far as it is in Latin-1. */
  readonly #breaks: string[];
  /** Matches symbols, or padding, or white space. */
  readonly #token: RegExp;
  /** For the patterns that skip, which are faster with ASCII alone. */
  readonly #symbol: string;
  readonly #space: string;
  readonly #paddedValues: RegExp;
  readonly #marks: RegExp | undefined;
  #steady: { length: number; pattern: RegExp } | undefined;

  #group: Group | undefined;
  #gapLength = 0;
  #gapLines = 0;
  #hasReturn = false;

  constructor(listener: Listener, { symbols, block = 1, family }: Traits) {
    const spaced = !symbols.has(" ");
    const padding = symbols.has("=") ? "" : "=";
    const spaces = spaced ? SPACES : "\\r\\n";
    const marks = [..."-:"].filter((mark) => !symbols.has(mark)).join("");
    this.#listener = listener;
    this.#block = block;
    this.#breaks = [...(spaced ? NARROW_SPACES : []), ...padding];
    this.#token = new RegExp(
      `([^${spaces}${padding}]+)|(=+)|[${spaces}]+`,
      "y",
    );
    this.#symbol = !spaced ? "[ -~]" : padding ? "[!-<>-~]" : "[!-~]";
    this.#space = spaced ? "[ \\t\\r\\n]" : "[\\r\\n]";
    this.#paddedValues = new RegExp(
      `(?:${this.#space}+${this.#symbol}+=+(?=${this.#space}))*`,
      "y",
    );
    this.#marks = family === "base64" || !marks
      ? undefined
      : new RegExp(`[${marks}]`, "g");
  }

  /** Takes the next piece. */
  write(piece: Excerpt): void {
    const { text } = piece;
    // Looking for one character is many times as fast as a pattern, and large
    // texts have nothing but symbols and line ends.
    const plain = !this.#breaks.some((each) => piece.has(each)) &&
      !/[\u0100-\uffff]/.test(text);
    if (plain && text && piece.lineEnds.joined.length === text.length) {
      return this.#addSymbols(text, piece, 0);
    }
    for (let at = 0; at < text.length;) {
      this.#token.lastIndex = at;
      const [token, symbols, padding] = this.#token.exec(text)!;
      if (symbols) this.#addSymbols(symbols, piece, at);
      else if (!padding) this.#addGap(token);
      else if (this.#group) this.#addPadding(this.#group, padding);
      at += token.length;
      if (symbols) at = this.#skipSteady(piece, at, plain);
      // What follows one padded value raises no doubt if it is another.
      if (padding && this.#group) at = skip(this.#paddedValues, text, at);
    }
  }

  /** Ends the text. */
  end(): void {
    if (this.#group) this.#listener.take(this.#group);
  }

  #addGap(gap: string): void {
    this.#gapLength += gap.length;
    this.#gapLines += gap.split("\n").length - 1;
    this.#hasReturn ||= gap.includes("\r");
  }

  #addPadding(group: Group, padding: string): void {
    group.padding += padding.length;
    this.#closeGap();
  }

  #closeGap(): Gap {
    let gap: Gap = this.#gapLength ? "space" : "none";
    if (this.#gapLines || this.#hasReturn) gap = "line";
    if (this.#gapLines > 1) gap = "empty line";
    this.#gapLength = 0;
    this.#gapLines = 0;
    this.#hasReturn = false;
    return gap;
  }

  #addSymbols(text: string, piece: Excerpt, index: number): void {
    const gap = this.#closeGap();
    let group = this.#group;
    if (!group || gap !== "none" || group.padding) {
      if (group) this.#listener.take(group);
      group = {
        gap,
        head: "",
        tail: "",
        length: 0,
        symbols: 0,
        padding: 0,
        piece,
        index,
      };
      this.#group = group;
    }
    if (group.length < KEPT) group.head += text.slice(0, KEPT - group.length);
    group.tail = (group.tail + text.slice(-KEPT)).slice(-KEPT);
    group.length += text.length;
    group.symbols += this.#withoutMarks(text).length;
  }

  #withoutMarks(text: string): string {
    const marked = this.#marks && (text.includes("-") || text.includes(":"));
    return marked ? text.replace(this.#marks!, "") : text;
  }

  /**
   * Where to go on after a group that may end at `at`: past any groups like it,
   * a block's count at a time, which leaves the place in the block as it is.
   */
  #skipSteady(piece: Excerpt, at: number, plain: boolean): number {
    const length = this.#listener.steadyLength;
    if (length === undefined || this.#group!.length !== length) return at;
    if (plain) return this.#skipLines(piece, at, length);
    if (this.#steady?.length !== length) {
      const one = `${this.#space}+${this.#symbol}{${length}}`;
      const source = `(?:(?:${one}){${this.#block}}(?=${this.#space}))*`;
      this.#steady = { length, pattern: new RegExp(source, "y") };
    }
    return skip(this.#steady.pattern, piece.text, at);
  }

  #skipLines({ text, lineEnds }: Excerpt, at: number, length: number): number {
    const feed = text[at] === "\r" ? at + 1 : at;
    const step = feed + 1 - at + length;
    if (text[feed] !== "\n" || lineEnds.step !== step) return at;
    const lines = (text.lastIndexOf("\n") - feed) / step;
    return at + (lines - lines % this.#block) * step;
  }
}

/** Where the match at `at` ends, of a sticky `pattern` that always matches. */
function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}
