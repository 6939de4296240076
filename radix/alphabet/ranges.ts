// Alphabets that are written as ranges, such as `0-9a-f`. Only ID generators and
// the command read them: a codec's text is stored, so to it `a-z` stays three
// symbols.

import { BASE62 } from "./named.ts";

/**
 * `alphabet` with each range spelled out. A range is a hyphen between two
 * ascending digits, or ASCII letters of one case. Any other hyphen is a symbol,
 * and so is one whose range is already spelled out, as in a shuffled alphabet.
 */
export function expandRanges(alphabet: string): string {
  // The last symbol is only looked at, so that it may start another range.
  return alphabet.replace(
    /\d-(?=\d)|[a-z]-(?=[a-z])|[A-Z]-(?=[A-Z])/g,
    (start: string, at: number): string => {
      const from = BASE62.indexOf(start[0]);
      const range = BASE62.slice(from, BASE62.indexOf(alphabet[at + 2]));
      const isSpelledOut = range.length > 1 &&
        [...range].every((symbol) => alphabet.includes(symbol));
      return range && !isSpelledOut ? range : start;
    },
  );
}
