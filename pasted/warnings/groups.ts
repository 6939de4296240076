// Cuts a text into groups, its runs of symbols between white space, and those
// into values, which padding or an empty line sets apart.

import type { Excerpt } from "../excerpt.ts";
import type { Traits } from "../traits.ts";

/** A run of symbols, and the padding after it. */
export interface Group {
  /** The end of the white space before it. */
  readonly gap: string;
  /** The piece that it starts in, and where. */
  readonly piece: Excerpt;
  readonly index: number;
  /** Its last characters, and its count of them, but for padding. */
  tail: string;
  length: number;
  /** That count, less the hyphens and colons that loose mode passes over. */
  symbols: number;
  padding: number;
}

/** How much of a group is kept: enough for a word, or a block. */
export const KEPT = 32;
/** After this many groups, more of their length tell nothing new. */
export const STEADY = 8;

/** The count of symbols in `groups`, but for whole blocks that were dropped. */
export function symbolsIn(groups: readonly Group[]): number {
  return groups.reduce((sum, { symbols }) => sum + symbols, 0);
}

/** Finds the values of a text that comes in pieces. */
export class Groups {
  readonly #traits: Traits;
  readonly #take: (value: Group[], next?: Group) => void;
  /** Matches symbols, or padding, or white space. */
  readonly #tokens: RegExp;
  #groups: Group[] = [];
  #gap = "";
  #anyPadded = false;

  /** `take` gets each value, and the group that follows it. */
  constructor(traits: Traits, take: (value: Group[], next?: Group) => void) {
    const { symbols } = traits;
    const spaces = symbols.has(" ") ? "\\r\\n" : "\\s\\u200b-\\u200d\\u2060";
    this.#traits = traits;
    this.#take = take;
    const padding = symbols.has("=") ? "" : "=";
    this.#tokens = new RegExp(
      `([^${spaces}${padding}]+)|(=+)|[${spaces}]+`,
      "y",
    );
  }

  /** `Infinity` amid a long group, or after a steady line, its length. */
  get bareWidth(): number | undefined {
    const length = this.#groups.at(-1)?.length ?? 0;
    if (!this.#gap) return length >= KEPT ? Infinity : undefined;
    return /^\r?\n$/.test(this.#gap) && this.#isSteady() ? length : undefined;
  }

  /** Makes the current group longer. */
  lengthen(length: number, symbols: number = length): void {
    this.#groups.at(-1)!.length += length;
    this.#groups.at(-1)!.symbols += symbols;
  }

  write(piece: Excerpt): void {
    const { text } = piece;
    const tokens = this.#tokens;
    for (let token; (token = tokens.exec(text));) {
      const [found, symbols, padding] = token;
      const last = this.#groups.at(-1);
      if (symbols) {
        if (!last || last.padding || this.#gap) this.#open(piece, token.index);
        this.#add(symbols);
        tokens.lastIndex = this.#pastSteady(text, tokens.lastIndex);
      } else if (padding && last) {
        last.padding += padding.length;
      }
      this.#gap = symbols || padding ? "" : (this.#gap + found).slice(-KEPT);
    }
  }

  end(): void {
    if (this.#groups.length) this.#take(this.#groups);
  }

  /** Whether there are many groups, and all but the first have one length. */
  #isSteady(): boolean {
    const groups = this.#groups;
    return groups.length > STEADY &&
      groups.every(({ length }, at) => !at || length === groups[1].length);
  }

  #open(piece: Excerpt, index: number): void {
    const { block } = this.#traits;
    const groups = this.#groups;
    const gap = this.#gap;
    const group = {
      gap,
      piece,
      index,
      tail: "",
      length: 0,
      symbols: 0,
      padding: 0,
    };
    const isPadded = !!groups.at(-1)?.padding;
    this.#anyPadded ||= isPadded;
    // In a list of padded values, one in three needs no padding.
    const parting = this.#anyPadded && groups.length === 1 ? /\n/ : /\n\s*\n/;
    const isApart = isPadded ||
      (!!block && parting.test(gap) && symbolsIn(groups) % block === 0);
    // Even groups are dropped, so only a value with an uneven one grows long.
    const most = STEADY + (block ?? 1);
    if (groups.length && (isApart || groups.length > 2 * most)) {
      this.#take(groups.splice(0), group);
    } else if (groups.length > most && this.#isSteady()) {
      groups.splice(STEADY, block ?? 1);
    }
    groups.push(group);
  }

  #add(text: string): void {
    const group = this.#groups.at(-1)!;
    group.tail = (group.tail + text.slice(-KEPT)).slice(-KEPT);
    const hasMarks = this.#traits.symbols.size <= 32;
    const marks = hasMarks ? text.match(/[-:]/g)?.length ?? 0 : 0;
    this.lengthen(text.length, text.length - marks);
  }

  /**
   * Where to go on after a group that may end at `at`: past any groups like it,
   * a block's count at a time, which leaves the place in the block as it is.
   */
  #pastSteady(text: string, at: number): number {
    if (!this.#isSteady()) return at;
    const { length } = this.#groups[1];
    // Classes of ASCII alone are three times as fast.
    const { symbols, block = 1 } = this.#traits;
    const symbol = symbols.has(" ")
      ? "[ -~]"
      : symbols.has("=")
      ? "[!-~]"
      : "[!-<>-~]";
    const space = symbols.has(" ") ? "[\\r\\n]" : "[ \\r\\n]";
    const one = `${space}+${symbol}{${length}}(?=${space})`;
    const blocks = `(?:(?:${one}){${block}}(?=${one}))*`;
    const steady = new RegExp(blocks, "y");
    steady.lastIndex = at;
    return at + steady.exec(text)![0].length;
  }
}
