// The rules for how a text is laid out. A value may be wrapped or grouped: its
// groups have one length, but the last may be shorter, and so may the first line
// of a folded one. Padding or an empty line sets values apart.

import type { Context } from "../context.ts";
import type { Place } from "../excerpt.ts";
import { readAsData, type Remark } from "../stage.ts";
import { isName, isWord } from "../words.ts";
import type { Group, Listener } from "./groups.ts";

/** The groups of one value, as far as they need be kept. */
interface Value {
  readonly first: Group;
  second?: Group;
  last: Group;
  /** The length of its full groups. */
  width: number;
  /** Its counts of groups and symbols, less any that went unheard. */
  count: number;
  symbols: number;
  /** Its last symbols. */
  tail: string;
  /** Whether a space, with no line end, parts any two of its groups. */
  spaced: boolean;
  /** Whether each of its first groups could be an unpadded value. */
  mayBeList: boolean;
}

/** After this many groups, more of their length tell nothing new. */
const STEADY = 8;
/** People group up to this many characters. Longer groups were lines once. */
const LONGEST_GROUP = 10;
/** The lengths at which programs wrap base64. */
const USUAL_LINES = [60, 64, 70, 72, 76];
/** The last line of a wrapped value may spell a word this long by chance. */
const LONGEST_CHANCE = 5;
/** Numbers of one size differ in length by up to this factor. */
const NEARLY_FULL = 0.95;

const APART =
  "if each is a value, decode them one by one, as the command's --lines does";

function placeOf({ piece, index }: Group): Place {
  return piece.place(index);
}

function about(group: Group, reason: string, advice: string): Remark {
  return { reason, place: placeOf(group), advice };
}

/** Hears the groups of one text, and keeps the first warning that they raise. */
export class Layout implements Listener {
  warning: Remark | undefined;

  readonly #context: Context;
  readonly #block: number;
  #value: Value | undefined;
  #isFirstValue = true;
  #anyPadded = false;
  #anyWrapped = false;
  /** The first uneven line that joins the others with no bit out of place. */
  #unevenLine: Group | undefined;

  constructor(context: Context) {
    this.#context = context;
    this.#block = context.traits.block ?? 1;
  }

  get steadyLength(): number | undefined {
    if (!this.#value) return undefined;
    const { count, width, last } = this.#value;
    const isSteady = count >= STEADY && last.length === width && !last.padding;
    return isSteady ? width : undefined;
  }

  take(group: Group): void {
    if (this.warning) return;
    this.#anyPadded ||= group.padding > 0;
    const value = this.#value;
    if (value && this.#goesOn(value, group)) return this.#add(value, group);
    if (value) this.warning = this.#atBreak(value, group);
    this.#isFirstValue = !value;
    this.#value = {
      first: group,
      last: group,
      width: group.length,
      count: 1,
      symbols: group.symbols,
      tail: group.tail,
      spaced: false,
      mayBeList: this.#mayBeUnpadded(group),
    };
  }

  /** Ends the text. If it has few spaces, `spaces` has their places. */
  end(spaces: readonly Place[]): void {
    const value = this.#value;
    if (!value) return;
    const isOneGroup = this.#isFirstValue && value.count === 1;
    if (!isOneGroup) this.warning ??= this.#strayAtEdge(value);
    if (this.#isFirstValue) this.warning ??= this.#lostPlus(value, spaces);
    this.warning ??= this.#severalValues(value);
    if (!isOneGroup) this.warning ??= this.#oddEnd(value);
    // In a list of padded values, one in three needs no padding.
    const isPaddedList = this.#anyPadded && !this.#anyWrapped;
    if (this.#unevenLine && !isPaddedList) {
      this.warning ??= this.#uneven(this.#unevenLine, false);
    }
  }

  /** Whether a next value could follow `value`, and be decoded as if alone. */
  #isComplete({ last, symbols }: Value): boolean {
    const { block } = this.#context.traits;
    return last.padding > 0 || (block !== undefined && symbols % block === 0);
  }

  #isApart(value: Value, { gap }: Group): boolean {
    return value.last.padding > 0 ||
      (/\n\s*\n/.test(gap) && this.#isComplete(value));
  }

  #goesOn(value: Value, group: Group): boolean {
    const { first, last, width, count } = value;
    if (this.#isApart(value, group) || last.length !== width) return false;
    const isFolded = count === 1 && /\n[ \t]+$/.test(group.gap) &&
      !/[ \t]$/.test(first.gap) && !this.#stray(first);
    return group.length <= width || isFolded;
  }

  #add(value: Value, group: Group): void {
    this.#anyWrapped ||= value.width >= USUAL_LINES[0];
    value.second ??= group;
    value.last = group;
    value.width = Math.max(value.width, group.length);
    value.symbols += group.symbols;
    value.tail = value.tail.slice(-this.#block) + group.tail;
    value.spaced ||= !/[\r\n]/.test(group.gap);
    if (value.count < STEADY) value.mayBeList &&= this.#mayBeUnpadded(group);
    value.count++;
  }

  /** Whether `symbols` that end in `tail` end as the encoder ends them. */
  #endsWell({ tail, symbols }: Group | Value): boolean {
    const { format } = this.#context;
    const odd = symbols % this.#block;
    if (!odd || !("encode" in format)) return true;
    const bytes = format.tryDecode(tail.slice(-odd), { mode: "loose" });
    const written = bytes && format.encode(bytes)[odd - 1];
    return written?.toUpperCase() === tail.at(-1)!.toUpperCase();
  }

  /** A value ends with its spare bits zero, but amid zeros so does any line. */
  #mayBeUnpadded(group: Group): boolean {
    return !group.padding && !/(.)\1\1$/.test(group.tail) &&
      this.#endsWell(group);
  }

  /** The warning for `group`, which does not go on with `value`. */
  #atBreak(value: Value, group: Group): Remark | undefined {
    const { last, width } = value;
    // The first is left to the rule for labels.
    const isFirst = this.#isFirstValue && value.count === 1;
    if (!group.gap && !isFirst && isName(last.head)) {
      return readAsData("a label", placeOf(last));
    }
    const found = group.gap ? this.#strayAtEdge(value) : undefined;
    if (found || this.#isApart(value, group)) {
      return found ?? this.#severalValues(value);
    }
    const odd = last.length === width ? group : last;
    const spaced = value.spaced || !/[\r\n]/.test(group.gap);
    if (spaced || !this.#isComplete(value)) {
      return this.#stray(last, group) ?? this.#uneven(odd, spaced);
    }
    this.#unevenLine ??= odd;
    return this.#severalValues(value);
  }

  /** The warning for the first of `groups` that is a word or a boundary line. */
  #stray(...groups: Group[]): Remark | undefined {
    const { traits } = this.#context;
    // Where the hyphen is a symbol, one line in 4096 starts with two.
    const boundary = traits.symbols.has("-")
      ? /^---|^--.*(?:--$|[a-z]{5})/
      : /^--/;
    for (const group of groups) {
      const { head, length, padding } = group;
      if (boundary.test(head)) {
        return readAsData("a boundary line", placeOf(group));
      }
      if (!padding && length === head.length && isWord(head, traits)) {
        return readAsData("a word", placeOf(group));
      }
    }
  }

  /** A group at either end of `value` that is unlike the rest may be a word. */
  #strayAtEdge(value: Value): Remark | undefined {
    const { first, last, width, count, spaced } = value;
    if (count === 1 || last.head.startsWith("--")) return this.#stray(last);
    if (last.length === width) return undefined;
    const isWrapped = count > 2 || (!spaced && USUAL_LINES.includes(width));
    if (isWrapped && last.length <= LONGEST_CHANCE) return undefined;
    return count > 2 ? this.#stray(last) : this.#stray(first, last);
  }

  /** Even groups may still be several values, and not the parts of one. */
  #severalValues(value: Value): Remark | undefined {
    const { first, second, last, width, count, spaced } = value;
    const { family, isNumber } = this.#context.traits;
    if (!second) return undefined;
    if (spaced && family === "hex" && first.symbols % 2) {
      const reason =
        "a group with an odd count of digits was joined to the next";
      return about(first, reason, "write each byte with two digits");
    }
    const isLong = width > LONGEST_GROUP;
    const wasLine = family === "base64" && USUAL_LINES.includes(width);
    if (spaced && isLong && !wasLine && count === 2 && last.length < width) {
      return this.#uneven(second, true);
    }
    const parts = spaced ? "groups" : "lines";
    if (isNumber && (isLong || !spaced) && last.length >= NEARLY_FULL * width) {
      return about(second, `full ${parts} were joined into one number`, APART);
    }
    // Groups that are made for typing often end as a value does by chance.
    const isTyped = spaced && width <= this.#block + 1;
    const hasTwoFull = count > 2 || last.length === width;
    const isList = value.mayBeList && first.symbols % this.#block > 0 &&
      !isTyped && (hasTwoFull || !this.#endsWell(value));
    const reason =
      `${parts} that each end as an unpadded value does were joined`;
    return isList ? about(second, reason, APART) : undefined;
  }

  /** A few spaces may be just the symbols that base64 lacks for whole blocks. */
  #lostPlus(value: Value, spaces: readonly Place[]): Remark | undefined {
    const { symbols, last, spaced, width, count } = value;
    const lacking = -(symbols + last.padding) & 3;
    const isBase64 = this.#context.traits.family === "base64";
    if (!isBase64 || !lacking || lacking !== spaces.length || count > 3) return;
    const mayBeUnpadded = !last.padding && this.#endsWell(value);
    if (mayBeUnpadded && (!spaced || width === this.#block)) return;
    const reason = 'a space may be a "+" that a URL lost';
    return { reason, place: spaces[0], advice: 'if so, put the "+" back' };
  }

  /** Base64 of several groups must end as one value would. */
  #oddEnd(value: Value): Remark | undefined {
    const { symbols, last } = value;
    if (this.#context.traits.family !== "base64") return undefined;
    const isWhole = (symbols + last.padding) % this.#block === 0;
    if (isWhole || (!this.#anyPadded && this.#endsWell(value))) return;
    return about(
      last,
      "the groups or lines were joined, but the last does not end as their whole would",
      "a part may not be data, or may be missing",
    );
  }

  #uneven(odd: Group, spaced: boolean): Remark {
    if (!spaced) return about(odd, "lines of uneven length were joined", APART);
    const advice = this.#context.traits.family === "base64"
      ? 'a space may be a "+" that a URL lost, or set a word apart'
      : "a part may not be data, or may lack a symbol";
    return about(odd, "uneven groups were joined", advice);
  }
}
