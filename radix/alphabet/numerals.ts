// Text to digits and back, for alphabets of single ASCII characters.

import { type Fault, foreign } from "../core/faults.ts";
import type { Mode } from "../core/options.ts";
import { fromCodes } from "../core/utf8.ts";
import {
  digitTables,
  lookUp,
  passesOver,
  plainTables,
  SKIP,
  type Tables,
} from "./tables.ts";

/** An alphabet made ready to turn text into digits and back. */
export interface Numerals {
  /** How many symbols there are. */
  readonly base: number;
  /** The symbol of each digit. */
  readonly symbols: ArrayLike<string>;
  /** UTF-16 units in the longest symbol. */
  readonly width: number;
  /**
   * The symbols that are one ASCII character. No symbol starts another, so a
   * fast path may trust these and leave the rest to `read`.
   */
  readonly tables: Tables;
  /** The digits of `text`, which starts at `offset` in the input. */
  read(text: string, mode: Mode, offset?: number): number[] | Fault;
  /** The text of `digits`. */
  spell(digits: ArrayLike<number>): string;
}

/** As {@linkcode asciiNumerals}, read in either case outside strict mode. */
export function caselessNumerals(symbols: string): Numerals {
  return asciiNumerals(symbols, digitTables(symbols, { foldCase: true }));
}

/** The numerals of distinct ASCII `symbols`, which are not checked. */
export function asciiNumerals(
  symbols: string,
  tables: Tables = plainTables(symbols),
): Numerals {
  return {
    base: symbols.length,
    symbols,
    width: 1,
    tables,
    read(text, mode, offset): number[] | Fault {
      const table = tables(mode);
      const end = text.length;
      const digits = new Array<number>(end);
      let count = 0;
      for (let i = 0; i < end; i++) {
        const value = lookUp(table, text, i);
        if (value >= 0) digits[count++] = value;
        else if (value !== SKIP && !passesOver(mode, text[i])) {
          return foreign(text, i, offset);
        }
      }
      if (count < end) digits.length = count;
      return digits;
    },
    spell(digits): string {
      const codes = new Array<number>(digits.length);
      for (let i = 0; i < codes.length; i++) {
        codes[i] = symbols.charCodeAt(digits[i]);
      }
      return fromCodes(codes);
    },
  };
}
