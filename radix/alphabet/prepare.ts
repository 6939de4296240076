// Checks an alphabet that a user gives, and makes it ready for use.

import { foldAscii, symbolNumerals } from "./lexicon.ts";
import { BASE62_LOWER_FIRST, unicodeAlphabet } from "./named.ts";
import { asciiNumerals, caselessNumerals, type Numerals } from "./numerals.ts";
import { isAsciiSymbol } from "./tables.ts";

/**
 * The symbols of a base, the one for zero first.
 *
 * - A string is split by code point, so any script and emoji work.
 * - An array may hold symbols of several characters, none a prefix of another.
 * - A number n is the first n of `0-9a-z` up to 36, read in either case, and
 *   `unicodeAlphabet(n)` above.
 */
export type Alphabet = string | readonly string[] | number;

/** The largest base whose digits are `0-9a-z`. */
const MOST_CASELESS = 36;

/** How many alphabets {@linkcode cachedNumerals} keeps. */
const MOST_CACHED = 32;

/** The error for an alphabet that has `problem`. */
export function badAlphabet(problem: string): RangeError {
  return new RangeError(`Cannot use the alphabet: ${problem}`);
}

/** Refuses `symbols` that a reader could not tell apart. */
function checkDistinct(
  symbols: readonly string[],
  foldCase?: boolean,
): void {
  // Sorted, a symbol stands right before one that starts with it.
  const sorted = (foldCase ? symbols.map(foldAscii) : [...symbols]).sort();
  for (let i = 1; i < sorted.length; i++) {
    if (!sorted[i].startsWith(sorted[i - 1])) continue;
    const problem = sorted[i] === sorted[i - 1]
      ? "repeats"
      : "starts another symbol";
    const when = foldCase ? " when case is ignored" : "";
    throw badAlphabet(`${JSON.stringify(sorted[i - 1])} ${problem}${when}`);
  }
}

/** Whether `alphabet` is read in either case without being told to. */
export function foldsCase(alphabet: Alphabet): boolean {
  return typeof alphabet === "number" && alphabet <= MOST_CASELESS;
}

/** The symbols of `alphabet`, checked. */
export function symbolsOf(alphabet: Alphabet, foldCase?: boolean): string[] {
  if (typeof alphabet === "number") {
    const general = unicodeAlphabet(alphabet);
    alphabet = foldsCase(alphabet)
      ? BASE62_LOWER_FIRST.slice(0, alphabet)
      : general;
  }
  const symbols = typeof alphabet === "string" || Array.isArray(alphabet)
    ? [...alphabet]
    : undefined;
  if (!symbols?.every((symbol: unknown) => typeof symbol === "string")) {
    throw new TypeError(
      "Cannot use the alphabet: expected a string, an array of strings or a number",
    );
  }
  if (symbols.length < 2) throw badAlphabet("it needs at least 2 symbols");
  if (symbols.some((symbol: string) => /^$|\p{Cs}/u.test(symbol))) {
    throw badAlphabet("a symbol is empty or holds a lone surrogate");
  }
  checkDistinct(symbols, foldCase);
  return symbols;
}

/** The numerals of `alphabet`, checked. */
export function numeralsOf(
  alphabet: Alphabet,
  foldCase: boolean = foldsCase(alphabet),
): Numerals {
  const symbols = symbolsOf(alphabet, foldCase);
  if (!symbols.every(isAsciiSymbol)) return symbolNumerals(symbols, foldCase);
  const joined = symbols.join("");
  return foldCase ? caselessNumerals(joined) : asciiNumerals(joined);
}

let recent: Map<Alphabet, Numerals> | undefined;

/** As `numeralsOf`, for functions that are given an alphabet at every call. */
export function cachedNumerals(alphabet: Alphabet): Numerals {
  recent ??= new Map();
  let numerals = recent.get(alphabet);
  if (!numerals) {
    numerals = numeralsOf(alphabet);
    if (recent.size === MOST_CACHED) recent.clear();
    // An array could be changed before the next call.
    if (!Array.isArray(alphabet)) recent.set(alphabet, numerals);
  }
  return numerals;
}

/** Whether a symbol holds `character`. */
export function hasCharacter(numerals: Numerals, character: string): boolean {
  const { symbols } = numerals;
  if (typeof symbols === "string") return symbols.includes(character);
  return Array.from(symbols).some((symbol) => symbol.includes(character));
}

/** The numerals of an alphabet whose text must sort alike everywhere. */
export function orderedNumerals(alphabet: Alphabet): Numerals {
  const numerals = numeralsOf(alphabet);
  for (let digit = 1; digit < numerals.base; digit++) {
    const low = numerals.symbols[digit - 1];
    const high = numerals.symbols[digit];
    // UTF-8 sorts as code points do, so the first ones that differ decide.
    let at = 0;
    while (low.codePointAt(at) === high.codePointAt(at)) at++;
    if (low > high || low.codePointAt(at)! > high.codePointAt(at)!) {
      throw badAlphabet(
        `symbol ${digit} does not ascend in both UTF-16 and UTF-8 order`,
      );
    }
  }
  return numerals;
}
