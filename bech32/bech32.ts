import type { Bytes, BytesLike } from "@x/radix";
import {
  badChecksum,
  caselessNumerals,
  checkRange,
  checkText,
  Fault,
  foreign,
  orThrow,
  STANDARD,
  toBytes,
} from "@x/radix/kit";
import { fromWords, toWords, wordCount } from "./words.ts";

/** Options for every bech32 function. */
export interface Bech32Options {
  /** The most characters in a text, 90 by default. `Infinity` lifts the limit. */
  limit?: number;
}

/** Bech32 or bech32m. Text is written in lower case, and read in either one. */
export interface Bech32Codec {
  /** Writes `prefix`, `1`, the bytes and the checksum. */
  encode(prefix: string, data: BytesLike, options?: Bech32Options): string;
  /** Reads a text whose words are whole bytes. */
  decode(
    text: string,
    options?: Bech32Options,
  ): { prefix: string; bytes: Bytes };
  /** Writes words from 0 to 31 as they are. */
  encodeWords(
    prefix: string,
    words: Uint8Array | readonly number[],
    options?: Bech32Options,
  ): string;
  /** Reads a text's words. */
  decodeWords(
    text: string,
    options?: Bech32Options,
  ): { prefix: string; words: Bytes };
}

/** What the checksum of a sound bech32 text comes to. */
export const BECH32 = 1;
/** What the checksum of a sound bech32m text comes to. */
export const BECH32M = 0x2bc830a3;

const NUMERALS = /* @__PURE__ */ caselessNumerals(
  "qpzry9x8gf2tvdw0s3jn54khce6mua7l",
);

function step(sum: number, word: number): number {
  // Shifting a bit to the top and back makes it a mask of all ones or all zeros.
  return (sum & 0x1ffffff) << 5 ^ word ^
    sum << 6 >> 31 & 0x3b6a57b2 ^
    sum << 5 >> 31 & 0x26508e6d ^
    sum << 4 >> 31 & 0x1ea119fa ^
    sum << 3 >> 31 & 0x3d4233dd ^
    sum << 2 >> 31 & 0x2a1462b3;
}

function checksum(prefix: string, words: ArrayLike<number>): number {
  let sum = 1;
  for (let i = 0; i < prefix.length; i++) {
    sum = step(sum, prefix.charCodeAt(i) >> 5);
  }
  sum = step(sum, 0);
  for (let i = 0; i < prefix.length; i++) {
    sum = step(sum, prefix.charCodeAt(i) & 31);
  }
  for (let i = 0; i < words.length; i++) sum = step(sum, words[i]);
  return sum;
}

function limitOf({ limit = 90 }: Bech32Options = {}, task: string): number {
  if (limit !== Infinity) checkRange(limit, "limit", 8, Infinity, task);
  return limit;
}

/** The first character of `text` that is in the other case than an earlier one. */
function mixedCase(text: string): Fault | undefined {
  const lower = text.search(/[a-z]/);
  const upper = text.search(/[A-Z]/);
  if (lower < 0 || upper < 0) return;
  const index = Math.max(lower, upper);
  return new Fault("character", `the case changes at index ${index}`, index);
}

/** A text's prefix and words, and what its checksum comes to. */
export function parse(
  text: string,
  limit: number,
): { prefix: string; words: Bytes; sum: number } | Fault {
  if (text.length > limit) {
    return new Fault(
      "limit",
      `the text is over ${limit} characters (raise limit)`,
    );
  }
  const split = text.lastIndexOf("1");
  if (split < 1 || split > 83) {
    return new Fault(
      "prefix",
      'expected 1 to 83 characters before the last "1"',
    );
  }
  const odd = text.slice(0, split).search(/[^!-~]/);
  const digits = odd < 0
    ? NUMERALS.read(text.slice(split + 1), STANDARD, split + 1)
    : foreign(text, odd);
  const mixed = mixedCase(text);
  if (digits instanceof Fault) {
    return mixed && mixed.index! < digits.index! ? mixed : digits;
  }
  if (mixed) return mixed;
  if (digits.length < 6) {
    return new Fault("length", "the text is too short for a checksum");
  }
  const prefix = text.slice(0, split).toLowerCase();
  const sum = checksum(prefix, digits);
  digits.length -= 6;
  return { prefix, words: new Uint8Array(digits), sum };
}

function variant(name: string, constant: number): Bech32Codec {
  const task = `encode ${name}`;
  const checkFit = (
    prefix: string,
    count: number,
    options?: Bech32Options,
  ): void => {
    if (typeof prefix !== "string") {
      throw new TypeError(`Cannot ${task}: the prefix must be a string`);
    }
    if (!/^[!-~]{1,83}$/.test(prefix) || mixedCase(prefix)) {
      throw new RangeError(
        `Cannot ${task}: a prefix is 1 to 83 visible ASCII characters in one case`,
      );
    }
    const limit = limitOf(options, task);
    if (prefix.length + 7 + count > limit) {
      throw new RangeError(
        `Cannot ${task}: the text is over ${limit} characters (raise limit)`,
      );
    }
  };
  const write = (prefix: string, words: Uint8Array): string => {
    prefix = prefix.toLowerCase();
    const digits = new Uint8Array(words.length + 6);
    digits.set(words);
    const sum = checksum(prefix, digits) ^ constant;
    for (let i = 0; i < 6; i++) {
      digits[words.length + i] = sum >> 25 - 5 * i & 31;
    }
    return `${prefix}1${NUMERALS.spell(digits)}`;
  };
  const decodeWords: Bech32Codec["decodeWords"] = (text, options) => {
    checkText(text, name);
    const limit = limitOf(options, `decode ${name}`);
    const { prefix, words, sum } = orThrow(name, parse(text, limit));
    return orThrow(name, sum === constant ? { prefix, words } : badChecksum());
  };
  return {
    encode(prefix, data, options): string {
      // A long string or array is refused before it is converted.
      checkFit(prefix, (data as string)?.length ?? 0, options);
      const bytes = toBytes(data, name);
      checkFit(prefix, wordCount(bytes.length), options);
      return write(prefix, toWords(bytes));
    },
    encodeWords(prefix, words, options): string {
      if (typeof words?.length !== "number" || typeof words === "string") {
        throw new TypeError(`Cannot ${task}: expected an array of words`);
      }
      checkFit(prefix, words.length, options);
      for (const word of words) checkRange(word, "a word", 0, 31, task);
      return write(prefix, Uint8Array.from(words));
    },
    decode(text, options): { prefix: string; bytes: Bytes } {
      const { prefix, words } = decodeWords(text, options);
      return {
        prefix,
        bytes: orThrow(name, fromWords(words, text.length - 7)),
      };
    },
    decodeWords,
  };
}

/** Bech32, as BIP 173 has it. */
export const bech32: Bech32Codec = /* @__PURE__ */ variant("bech32", BECH32);

/** Bech32m, as BIP 350 has it: the one to choose for a new format. */
export const bech32m: Bech32Codec = /* @__PURE__ */ variant("bech32m", BECH32M);
