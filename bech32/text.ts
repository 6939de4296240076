// A text is a prefix, the separator "1", a symbol for each word of data, and six
// more for the checksum. "1" is no symbol, so the last one is the separator.

import { Fault } from "@x/radix/kit";
import {
  firstFault,
  inLowerCase,
  isSound,
  prefixTraits,
  spellWords,
  traitsOf,
  traitsTable,
} from "./characters.ts";
import { remainder } from "./checksum.ts";
import { arrayFor, textOf, type Words } from "./words.ts";

/** The most characters in a text, by BIP 173. */
export const LONGEST_TEXT = 90;
/** A prefix of one character, the separator and the checksum. */
export const SHORTEST_TEXT = 8;

const LONGEST_PREFIX = 83;
const SEPARATOR = 0x31; // "1"
const CHECKSUM_WORDS = 6;
const WORD = 5;
const WORD_MASK = 0b11111;

/** What a text holds. */
export interface Parts {
  /** In lower case. */
  readonly prefix: string;
  /** The data, without the checksum. */
  readonly words: Words;
  /** What the text's remainder comes to, which the caller checks. */
  readonly sum: number;
}

/** `prefix` in lower case, if it is one that a text may have. */
export function checkedPrefix(prefix: string, task: string): string {
  if (typeof prefix !== "string") {
    throw new TypeError(`Cannot ${task}: the prefix must be a string`);
  }
  if (prefix.length > 0 && prefix.length <= LONGEST_PREFIX) {
    const seen = prefixTraits(prefix, prefix.length);
    if (isSound(seen)) return inLowerCase(prefix, seen);
  }
  throw new RangeError(
    `Cannot ${task}: the prefix must be 1 to ${LONGEST_PREFIX} visible ASCII characters, all in one case`,
  );
}

/** How long the text of `prefix` and `count` words is. */
export function textLength(prefix: string, count: number): number {
  return prefix.length + 1 + count + CHECKSUM_WORDS;
}

/** The place for `count` words after `prefix`, for the caller to fill. */
export function roomFor(prefix: string, count: number): Words {
  const from = prefix.length + 1;
  return { array: arrayFor(textLength(prefix, count)), from, to: from + count };
}

function putPrefix(prefix: string, array: Uint8Array): void {
  const { length } = prefix;
  for (let i = 0; i < length; i++) array[i] = prefix.charCodeAt(i);
  array[length] = SEPARATOR;
}

/**
 * The text of a checked `prefix` and the `words` in its `roomFor`, with a
 * checksum that makes the remainder come to `goal`.
 */
export function writeText(
  prefix: string,
  { array, from, to }: Words,
  goal: number,
): string {
  const end = to + CHECKSUM_WORDS;
  putPrefix(prefix, array);
  for (let i = to; i < end; i++) array[i] = 0;
  let checksum = remainder(array, prefix.length, end) ^ goal;
  for (let i = end - 1; i >= to; i--) {
    array[i] = checksum & WORD_MASK;
    checksum >>= WORD;
  }

  spellWords(array, from, end);
  return textOf(array, end);
}

/** The parts of `text`, whose length the caller has checked. */
export function readText(text: string): Parts | Fault {
  const { length } = text;
  const array = arrayFor(length);
  const table = traitsTable();
  let seen = 0;
  let split = length - 1;
  // From the end, one pass both reads the words and finds the separator.
  for (; split >= 0; split--) {
    const code = text.charCodeAt(split);
    if (code === SEPARATOR) break;
    const traits = traitsOf(table, code);
    array[split] = traits & WORD_MASK;
    seen |= traits;
  }
  if (split < 1 || split > LONGEST_PREFIX) {
    return new Fault(
      "prefix",
      `the text must have a prefix of 1 to ${LONGEST_PREFIX} characters before its last "1"`,
    );
  }
  seen |= prefixTraits(text, split);
  if (!isSound(seen)) return firstFault(text, split);
  const from = split + 1;
  const to = length - CHECKSUM_WORDS;
  if (to < from) {
    return new Fault(
      "length",
      `the text must have at least the ${CHECKSUM_WORDS} symbols of a checksum after its last "1"`,
    );
  }
  const prefix = inLowerCase(text.slice(0, split), seen);
  putPrefix(prefix, array);
  const sum = remainder(array, split, length);
  return { prefix, words: { array, from, to }, sum };
}
