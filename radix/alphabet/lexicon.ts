// Text to digits and back, for alphabets beyond ASCII: any script, emoji, and
// symbols of several characters.

import { cutShort, type Fault, foreign } from "../core/faults.ts";
import { type Mode, STRICT } from "../core/options.ts";
import type { Numerals } from "./numerals.ts";
import { FOREIGN, isAsciiSymbol, PAD, passesOver } from "./tables.ts";

/** The digit of each symbol, with `PARTIAL` for each start of one. */
type Lexicon = Map<string, number>;

/** In a lexicon: the text is the start of a symbol. */
const PARTIAL = -9;

/** Takes the digit or mark `value`, found at `index`. */
type Take = (value: number, index: number) => Fault | void;

/**
 * Finds the symbols in chunk after chunk of one text, up to the first fault. A
 * chunk starts at `offset` in the text, and `last` ends it.
 */
export type Splitter = (
  text: string,
  offset: number,
  last: boolean,
) => Fault | void;

/** Lowers the case of ASCII letters alone: the Kelvin sign is no `k`. */
export function foldAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function lexiconOf(symbols: readonly string[], padding: string): Lexicon {
  const lexicon: Lexicon = new Map();
  const put = (symbol: string, value: number): void => {
    let start = "";
    for (const character of symbol) {
      start += character;
      lexicon.set(start, start === symbol ? value : PARTIAL);
    }
  };
  symbols.forEach(put);
  put(padding, PAD);
  return lexicon;
}

/** Makes the splitters for any checked `symbols`, and a `padding` symbol. */
export function splitters(
  symbols: readonly string[],
  { foldCase, padding = "" }: { foldCase?: boolean; padding?: string },
): (mode: Mode, take: Take) => Splitter {
  let exact: Lexicon | undefined;
  let folded: Lexicon | undefined;
  return (mode, take) => {
    const folds = foldCase && mode !== STRICT;
    const lexicon = folds
      ? folded ??= lexiconOf(symbols.map(foldAscii), foldAscii(padding))
      : exact ??= lexiconOf(symbols, padding);
    let held = ""; // the start of a symbol
    let heldAt = 0;
    return (text, offset, last) => {
      let at = 0;
      for (const character of folds ? foldAscii(text) : text) {
        const value = lexicon.get(held + character);
        if (!held) heldAt = offset + at;
        if (value === undefined) {
          // White space may stand inside a symbol too, where a line was wrapped.
          if (!passesOver(mode, character)) return foreign(text, at, offset);
        } else if (value === PARTIAL) {
          held += character;
        } else {
          held = "";
          const fault = take(value, heldAt);
          if (fault) return fault;
        }
        at += character.length;
      }
      if (last && held) return cutShort(heldAt);
    };
  };
}

/** The numerals of any checked `symbols`. */
export function symbolNumerals(
  symbols: readonly string[],
  foldCase?: boolean,
): Numerals {
  const open = splitters(symbols, { foldCase });
  const table = new Int32Array(256).fill(FOREIGN);
  let width = 1;
  symbols.forEach((symbol: string, digit: number): void => {
    width = Math.max(width, symbol.length);
    if (isAsciiSymbol(symbol)) table[symbol.charCodeAt(0)] = digit;
  });
  return {
    base: symbols.length,
    symbols,
    width,
    tables: (): Int32Array => table,
    read(text: string, mode: Mode, offset = 0): number[] | Fault {
      const digits: number[] = [];
      const split = open(mode, (digit) => void digits.push(digit));
      return split(text, offset, true) || digits;
    },
    spell: (digits) => Array.from(digits, (digit) => symbols[digit]).join(""),
  };
}
