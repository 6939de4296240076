// Alphabets beyond ASCII: any script, emoji, and symbols of several characters.

import { cutShort, type Fault, foreign } from "../core/errors.ts";
import type { Numerals } from "./numerals.ts";
import { LOOSE, type Mode, STRICT } from "../core/options.ts";
import type { Output, Reader, Scan } from "../linear/scan.ts";
import { FOREIGN, PAD, SPACE } from "./tables.ts";

/** In a lexicon: the text is the start of a symbol. */
const PARTIAL = -9;

/** Lowers the case of ASCII letters alone: the Kelvin sign is no `k`. */
export function foldAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** The digit of each symbol, with `PARTIAL` for each start of one. */
function lexiconOf(
  symbols: readonly string[],
  padding?: string,
): Map<string, number> {
  const lexicon = new Map<string, number>();
  const put = (symbol: string, value: number): void => {
    let start = "";
    for (const character of symbol) {
      lexicon.set(start += character, PARTIAL);
    }
    lexicon.set(symbol, value);
  };
  symbols.forEach(put);
  if (padding) put(padding, PAD);
  return lexicon;
}

/** The scan for any checked `symbols`, with an optional padding symbol. */
export function symbolScan(
  symbols: readonly string[],
  foldCase?: boolean,
  padding?: string,
): Scan {
  let exact: Map<string, number> | undefined;
  let folded: Map<string, number> | undefined;
  // For each reader, the start of a symbol that its last chunk ended in.
  const starts = new WeakMap<Reader, [text: string, index: number]>();
  return (reader, text, offset, mode, _out, last) => {
    const fold = foldCase && mode !== STRICT;
    const lexicon = fold
      ? folded ??= lexiconOf(
        symbols.map(foldAscii),
        padding && foldAscii(padding),
      )
      : exact ??= lexiconOf(symbols, padding);
    let [held, index] = starts.get(reader) ?? ["", 0];
    let at = 0;
    for (const character of fold ? foldAscii(text) : text) {
      const value = lexicon.get(held + character);
      if (!held) index = offset + at;
      if (value === undefined) {
        // White space may stand inside a symbol too, where a line was wrapped.
        if (mode !== LOOSE || !SPACE.test(character)) {
          return foreign(text, at, offset);
        }
      } else if (value === PARTIAL) {
        held += character;
      } else {
        held = "";
        const fault = reader.take(value, index);
        if (fault) return fault;
      }
      at += character.length;
    }
    if (last && held) return cutShort(index);
    if (!last) starts.set(reader, [held, index]);
  };
}

/** The numerals of any checked `symbols`. */
export function symbolNumerals(
  symbols: readonly string[],
  foldCase?: boolean,
): Numerals {
  const scan = symbolScan(symbols, foldCase);
  const table = new Int32Array(256).fill(FOREIGN);
  let width = 1;
  symbols.forEach((symbol: string, digit: number): void => {
    width = Math.max(width, symbol.length);
    if (symbol.length === 1 && symbol < "\x80") {
      table[symbol.charCodeAt(0)] = digit;
    }
  });
  return {
    base: symbols.length,
    symbols,
    width,
    tables: (): Int32Array => table,
    read(text: string, mode: Mode, offset = 0): number[] | Fault {
      const digits: number[] = [];
      const reader: Reader = {
        room: () => 0,
        take: (digit) => void digits.push(digit),
        end: () => {},
      };
      return scan(reader, text, offset, mode, {} as Output, true) || digits;
    },
    spell: (digits) => Array.from(digits, (digit) => symbols[digit]).join(""),
  };
}
