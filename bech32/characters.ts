// What each character is to bech32. Its traits are bits beside its word, so the
// OR of a text's characters tells at once whether anything is wrong with them.

import { Fault, foreign } from "@x/radix/kit";

/** The symbol of each word. */
const SYMBOLS = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";

const LOWER_CASE = 1 << 5;
const UPPER_CASE = 1 << 6;
const BOTH_CASES = LOWER_CASE | UPPER_CASE;
/** It may not follow the separator. */
const NO_SYMBOL = 1 << 7;
/** It may not be in the prefix. */
const NOT_VISIBLE = 1 << 8;
const ASCII = 128;

let traits: Int32Array | undefined;
let codes: Uint8Array | undefined;

/** The code of each word's symbol. */
export function symbolCodes(): Uint8Array {
  return codes ??= Uint8Array.from(SYMBOLS, (symbol) => symbol.charCodeAt(0));
}

function describe(character: string): number {
  const word = SYMBOLS.indexOf(character.toLowerCase());
  return (word < 0 ? NO_SYMBOL : word) |
    (/[a-z]/.test(character) ? LOWER_CASE : 0) |
    (/[A-Z]/.test(character) ? UPPER_CASE : 0) |
    (/[!-~]/.test(character) ? 0 : NOT_VISIBLE);
}

/** The table for `traitsOf`. */
export function traitsTable(): Int32Array {
  return traits ??= new Int32Array(ASCII).map((_, code) =>
    describe(String.fromCharCode(code))
  );
}

/** The traits of the character `code`, with its word in the lowest 5 bits. */
export function traitsOf(table: Int32Array, code: number): number {
  return code < ASCII ? table[code] : NO_SYMBOL | NOT_VISIBLE;
}

/** The traits of the prefix `text[0..end]`, which need not be symbols. */
export function prefixTraits(text: string, end: number): number {
  const table = traitsTable();
  let seen = 0;
  for (let i = 0; i < end; i++) seen |= traitsOf(table, text.charCodeAt(i));
  return seen & ~NO_SYMBOL;
}

/** Whether characters with the traits `seen` are all allowed, and of one case. */
export function isSound(seen: number): boolean {
  return !(seen & (NO_SYMBOL | NOT_VISIBLE)) &&
    (seen & BOTH_CASES) !== BOTH_CASES;
}

/** `prefix` in lower case, where `seen` includes its traits. */
export function inLowerCase(prefix: string, seen: number): string {
  return seen & UPPER_CASE ? prefix.toLowerCase() : prefix;
}

/** The first fault in a text that is not sound, whose separator is at `split`. */
export function firstFault(text: string, split: number): Fault {
  const table = traitsTable();
  let seen = 0;
  for (let i = 0;; i++) {
    const found = traitsOf(table, text.charCodeAt(i));
    if (found & (i > split ? NO_SYMBOL : NOT_VISIBLE)) return foreign(text, i);
    seen |= found;
    if ((seen & BOTH_CASES) === BOTH_CASES) {
      return new Fault("character", "upper and lower case are mixed", i);
    }
  }
}
