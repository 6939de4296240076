import { type Mode, STRICT } from "../core/options.ts";

/** In a table: the character is not in the alphabet. */
export const FOREIGN = -1;
/** In a table: the character is passed over. */
export const SKIP: number = -2;
/** In a table: the padding sign. Formats number their own marks below it. */
export const PAD: number = -3;

/**
 * Groups of ASCII characters, each with the digit or mark that it is read as.
 */
export type Readings = Readonly<Record<string, number>>;

/** For each mode, the digit or mark of every character code below 256. */
export type Tables = (mode: Mode) => Int32Array;

/** What loose mode passes over, unless it is a symbol. */
export const SPACE: RegExp = /[\s\x85\u200b-\u200d\u2060]/;

/** The one table, for all modes, of an ASCII alphabet with no leniency. */
export function exactTables(symbols: string): Tables {
  let table: Int32Array | undefined;
  return () =>
    table ??= new Int32Array(256).map((_, code) =>
      symbols.indexOf(String.fromCharCode(code))
    );
}

/**
 * The tables for an ASCII alphabet, each built when it is first needed. With
 * `foldCase`, letters are read in either case outside strict mode. `leniency`
 * is what else is read from strict, from standard, and in loose mode.
 */
export function asciiTables(
  symbols: string,
  foldCase?: boolean,
  ...leniency: Readings[]
): Tables {
  const tables: Int32Array[] = [];
  return (mode) => {
    if (!tables[mode]) {
      const table = tables[mode] = new Int32Array(256).fill(FOREIGN);
      const put = (characters: string, value: number): void => {
        const spellings = foldCase && mode > STRICT
          ? characters.toLowerCase() + characters.toUpperCase()
          : characters;
        for (const character of spellings) {
          table[character.charCodeAt(0)] = value;
        }
      };

      for (const readings of leniency.slice(0, mode + 1)) {
        for (const characters in readings) {
          put(characters, readings[characters]);
        }
      }
      // Symbols go last: no mode skips one.
      [...symbols].forEach(put);
    }
    return tables[mode];
  };
}
