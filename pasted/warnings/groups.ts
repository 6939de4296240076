// Cuts a text into groups: its runs of symbols between white space, or after
// padding. A line with no space in it is one group.

import type { Excerpt } from "../excerpt.ts";
import type { Traits } from "../traits.ts";

/** A run of symbols, and the padding after it. */
export interface Group {
  /** The white space before it, or the end of that. */
  readonly gap: string;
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

/** Who hears of the groups. */
export interface Listener {
  take(group: Group): void;
  /** A length of which any whole blocks of groups may go unheard, if any may. */
  readonly steadyLength: number | undefined;
}

/** How much of each end of a group is kept: enough for a word, or a block. */
export const KEPT = 32;

/** Finds the groups of a text that comes in pieces. */
export class Groups {
  readonly #listener: Listener;
  readonly #block: number;
  /** The classes of a symbol, and of white space. */
  readonly #symbol: string;
  readonly #space: string;
  /** Matches symbols, or padding, or white space. */
  readonly #token: RegExp;
  readonly #marks: RegExp | undefined;
  #group: Group | undefined;
  #gap = "";

  constructor(listener: Listener, { symbols, block = 1, family }: Traits) {
    const spaces = symbols.has(" ") ? "\\r\\n" : "\\s\\u200b-\\u200d\\u2060";
    const marks = [..."-:"].filter((mark) => !symbols.has(mark)).join("");
    this.#listener = listener;
    this.#block = block;
    this.#symbol = `[^${spaces}${symbols.has("=") ? "" : "="}]`;
    this.#space = `[${spaces}]`;
    this.#token = new RegExp(`(${this.#symbol}+)|(=+)|${this.#space}+`, "y");
    this.#marks = family === "base64"
      ? undefined
      : new RegExp(`[${marks}]`, "g");
  }

  /**
   * What may come next and go unheard: `Infinity` for more of a long group, or
   * the length of lines like the last.
   */
  get bareWidth(): number | undefined {
    const length = this.#group?.length ?? 0;
    if (!this.#gap) return length >= KEPT ? Infinity : undefined;
    const isSteady = /^\r?\n$/.test(this.#gap) &&
      length === this.#listener.steadyLength;
    return isSteady ? length : undefined;
  }

  /** Makes the current group longer by `count` symbols. */
  lengthen(count: number): void {
    this.#group!.length += count;
    this.#group!.symbols += count;
  }

  /** Takes the next piece. */
  write(piece: Excerpt): void {
    const { text } = piece;
    for (let at = 0; at < text.length;) {
      this.#token.lastIndex = at;
      const [token, symbols, padding] = this.#token.exec(text)!;
      if (symbols) this.#addSymbols(symbols, piece, at);
      else if (!padding) this.#gap = (this.#gap + token).slice(-KEPT);
      else if (this.#group) this.#addPadding(this.#group, padding);
      at += token.length;
      if (symbols) at = this.#skipSteady(text, at);
    }
  }

  /** Ends the text. */
  end(): void {
    if (this.#group) this.#listener.take(this.#group);
  }

  #addPadding(group: Group, padding: string): void {
    group.padding += padding.length;
    this.#gap = "";
  }

  #addSymbols(text: string, piece: Excerpt, index: number): void {
    if (!this.#group || this.#gap || this.#group.padding) {
      this.end();
      const empty = { head: "", tail: "", length: 0, symbols: 0, padding: 0 };
      this.#group = { gap: this.#gap, piece, index, ...empty };
      this.#gap = "";
    }
    const group = this.#group;
    group.head += text.slice(0, KEPT - group.head.length);
    group.tail = (group.tail + text.slice(-KEPT)).slice(-KEPT);
    this.lengthen(text.length);
    if (this.#marks) group.symbols -= text.match(this.#marks)?.length ?? 0;
  }

  /**
   * Where to go on after a group that may end at `at`: past any groups like it,
   * a block's count at a time, which leaves the place in the block as it is.
   */
  #skipSteady(text: string, at: number): number {
    const length = this.#listener.steadyLength;
    if (this.#group!.length !== length) return at;
    const one = `${this.#space}+${this.#symbol}{${length}}(?=${this.#space})`;
    // The last is left to be heard, since its end may be that of the text.
    const steady = new RegExp(`(?:(?:${one}){${this.#block}}(?=${one}))*`, "y");
    steady.lastIndex = at;
    steady.test(text);
    return steady.lastIndex;
  }
}
