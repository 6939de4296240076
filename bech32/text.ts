// A text is a prefix, the separator "1", a symbol for each word of data, and six
// more for the checksum. "1" is no symbol, so the last one is the separator.

import { Fault } from "@x/radix/kit";
import {
  firstFault,
  inLowerCase,
  isSound,
  prefixTraits,
  traitsOf,
  traitsTable,
} from "./characters.ts";
import {
  CHECKSUM_WORDS,
  prefixSum,
  remainder,
  spellWithChecksum,
} from "./checksum.ts";
import { arrayFor, textOf, type Words } from "./words.ts";

/** The most characters in a text, by BIP 173. */
export const LONGEST_TEXT = 90;
/** A prefix of one character, the separator and the checksum. */
export const SHORTEST_TEXT = 8;

const LONGEST_PREFIX = 83;
const SEPARATOR = 0x31; // "1"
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

/** A prefix that is ready to be written. */
export interface Prefix {
  /** As the caller gave it. */
  readonly given: string;
  /** The codes of its lower case, and of the separator. */
  readonly codes: readonly number[];
  /** The remainder after it. */
  readonly sum: number;
}

/** Most programs write one prefix again and again. */
let recent: Prefix | undefined;

/** `prefix`, made ready, if it is one that a text may have. */
export function checkedPrefix(prefix: string, task: string): Prefix {
  if (!recent || recent.given !== prefix) recent = preparePrefix(prefix, task);
  return recent;
}

function preparePrefix(prefix: string, task: string): Prefix {
  if (typeof prefix !== "string") {
    throw new TypeError(`Cannot ${task}: the prefix must be a string`);
  }
  const { length } = prefix;
  if (
    length < 1 || length > LONGEST_PREFIX ||
    !isSound(prefixTraits(prefix, length))
  ) {
    throw new RangeError(
      `Cannot ${task}: the prefix must be 1 to ${LONGEST_PREFIX} visible ASCII characters, all in one case`,
    );
  }
  const lower = prefix.toLowerCase();
  const codes: number[] = [];
  for (let i = 0; i < length; i++) codes.push(lower.charCodeAt(i));
  codes.push(SEPARATOR);
  return { given: prefix, codes, sum: prefixSum(lower) };
}

/** How long the text of `prefix` and `count` words is. */
export function textLength(prefix: Prefix, count: number): number {
  return prefix.codes.length + count + CHECKSUM_WORDS;
}

/** The place for `count` words after `prefix`, for the caller to fill. */
export function roomFor(prefix: Prefix, count: number): Words {
  const from = prefix.codes.length;
  return { array: arrayFor(textLength(prefix, count)), from, to: from + count };
}

/**
 * The text of a prefix and the `words` in its `roomFor`, with a
 * checksum that makes the remainder come to `goal`.
 */
export function writeText(
  { codes, sum }: Prefix,
  words: Words,
  goal: number,
): string {
  const { array, to } = words;
  for (let i = 0; i < codes.length; i++) array[i] = codes[i];
  spellWithChecksum(sum, words, goal);
  return textOf(array, to + CHECKSUM_WORDS);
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
  const sum = remainder(prefixSum(prefix), { array, from, to: length });
  return { prefix, words: { array, from, to }, sum };
}
