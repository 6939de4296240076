import { type Fault, foreign } from "../core/errors.ts";
import { LOOSE, type Mode } from "../core/options.ts";
import { type Fill, writeWindows } from "../core/scratch.ts";
import { asciiTables, SKIP, SPACE, type Tables } from "./tables.ts";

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
  return asciiNumerals(symbols, asciiTables(symbols, true));
}

/** The numerals of distinct ASCII `symbols`, which are not checked. */
export function asciiNumerals(
  symbols: string,
  tables: Tables = asciiTables(symbols),
): Numerals {
  const fill: Fill<ArrayLike<number>> = (digits, from, to, codes) => {
    for (let i = from; i < to; i++) {
      codes[i - from] = symbols.charCodeAt(digits[i]);
    }
    return to - from;
  };
  return {
    base: symbols.length,
    symbols,
    width: 1,
    tables,
    read(text, mode, offset): number[] | Fault {
      const table = tables(mode);
      const digits = new Array<number>(text.length);
      let count = 0;
      for (let i = 0; i < text.length; i++) {
        const code = text.charCodeAt(i);
        const value = table[code < 128 ? code : 128];
        if (value >= 0) digits[count++] = value;
        else if (value !== SKIP && !(mode === LOOSE && SPACE.test(text[i]))) {
          return foreign(text, i, offset);
        }
      }
      if (count < text.length) digits.length = count;
      return digits;
    },
    spell: (digits) => writeWindows(digits, fill),
  };
}
