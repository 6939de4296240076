// What each ASCII character is read as, in each mode. Leniency is data here, so
// that no loop needs a branch for it.

import { LOOSE, type Mode, STRICT } from "../core/options.ts";
import { codeAt } from "../core/utf8.ts";

/** In a table: the character is not in the alphabet. */
export const FOREIGN = -1;
/** In a table: the character is passed over. */
export const SKIP: number = -2;
/** In a table: the padding sign. Formats number their own marks below it. */
export const PAD: number = -3;

/** What loose mode passes over, unless it is a symbol. */
export const SPACE: RegExp = /[\s\x85\u200b-\u200d\u2060]/;

/** The commonest of {@linkcode SPACE}, which a loose table knows itself. */
const ASCII_SPACE = " \t\r\n";

/** Groups of ASCII characters, each with the digit or mark it is read as. */
export type Readings = Readonly<Record<string, number>>;

/**
 * For each mode, the digit or mark of every character code below 256. All that
 * is no digit is negative.
 */
export type Tables = (mode: Mode) => Int32Array;

/** What an alphabet reads beside its symbols. */
export interface Leniency {
  /** Whether letters are read in either case outside strict mode. */
  readonly foldCase?: boolean;
  /** What is read in every mode, such as padding. */
  readonly strict?: Readings;
  /** What standard and loose mode read too. */
  readonly standard?: Readings;
  /** What only loose mode reads. */
  readonly loose?: Readings;
}

/** Whether a table can hold `symbol`. */
export function isAsciiSymbol(symbol: string): boolean {
  return symbol.length === 1 && symbol < "\x80";
}

/** What `table` reads `text[at]` as. */
export function lookUp(table: Int32Array, text: string, at: number): number {
  const code = codeAt(text, at);
  return code < table.length ? table[code] : FOREIGN;
}

/** Whether `mode` passes over a `character` that the alphabet does not know. */
export function passesOver(mode: Mode, character: string): boolean {
  return mode === LOOSE && SPACE.test(character);
}

function put(table: Int32Array, characters: string, value: number): void {
  for (const character of characters) table[character.charCodeAt(0)] = value;
}

/** Tables that are each built when first needed, by `fill` from a blank one. */
function lazyTables(fill: (table: Int32Array, mode: Mode) => void): Tables {
  const tables: Int32Array[] = [];
  const build = (mode: Mode): Int32Array => {
    const table = new Int32Array(256).fill(FOREIGN);
    if (mode === LOOSE) put(table, ASCII_SPACE, SKIP);
    fill(table, mode);
    return table;
  };
  return (mode) => tables[mode] ??= build(mode);
}

/** As {@linkcode digitTables} with no leniency, for a smaller bundle. */
export function plainTables(symbols: string): Tables {
  return lazyTables((table) =>
    [...symbols].forEach((symbol, digit) => put(table, symbol, digit))
  );
}

/** The tables for ASCII `symbols`, and what else the alphabet reads. */
export function digitTables(
  symbols: string,
  { foldCase, strict, standard, loose }: Leniency = {},
): Tables {
  return lazyTables((table, mode) => {
    const read = (characters: string, value: number): void => {
      const spellings = foldCase && mode > STRICT
        ? characters.toLowerCase() + characters.toUpperCase()
        : characters;
      put(table, spellings, value);
    };
    for (const readings of [strict, standard, loose].slice(0, mode + 1)) {
      for (const characters in readings) read(characters, readings[characters]);
    }
    // Symbols go last: no mode skips one.
    [...symbols].forEach(read);
  });
}

/**
 * Makes a function that gives, for each value of two digits, the codes of its
 * two `symbols` in 16 bits, the high digit's in the high byte.
 */
export function pairCodes(symbols: string): () => Uint16Array {
  const base = symbols.length;
  let pairs: Uint16Array | undefined;
  return () =>
    pairs ??= new Uint16Array(base * base).map((_, value) =>
      symbols.charCodeAt(value / base) << 8 | symbols.charCodeAt(value % base)
    );
}
