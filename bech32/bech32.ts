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
  /**
   * The most characters in a text, 90 by default. `Infinity` lifts the limit.
   */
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

const SYMBOLS = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";
const NUMERALS = /* @__PURE__ */ caselessNumerals(SYMBOLS);

// For each value of the five bits that a step shifts out, the generators they
// pick.
let feedback: Int32Array | undefined;

function makeFeedback(): Int32Array {
  const generators = [
    0x3b6a57b2,
    0x26508e6d,
    0x1ea119fa,
    0x3d4233dd,
    0x2a1462b3,
  ];
  return new Int32Array(32).map((_, top) =>
    generators.reduce((sum, each, bit) => top >> bit & 1 ? sum ^ each : sum, 0)
  );
}

function checksum(prefix: string, words: readonly number[], zeros = 0): number {
  const table = feedback ??= makeFeedback();
  const step = (sum: number, word: number): number =>
    (sum & 0x1ffffff) << 5 ^ word ^ table[sum >> 25];
  let sum = 1;
  for (let i = 0; i < prefix.length; i++) {
    sum = step(sum, prefix.charCodeAt(i) >> 5);
  }
  sum = step(sum, 0);
  for (let i = 0; i < prefix.length; i++) {
    sum = step(sum, prefix.charCodeAt(i) & 31);
  }
  for (let i = 0; i < words.length; i++) sum = step(sum, words[i]);
  while (zeros--) sum = step(sum, 0);
  return sum;
}

function limitOf(options: Bech32Options | undefined, task: string): number {
  const limit = options?.limit ?? 90;
  if (limit !== Infinity) checkRange(limit, "limit", 8, Infinity, task);
  return limit;
}

/**
 * The first character of `text` that is in the other case than an earlier one.
 */
function mixedCase(text: string): Fault | undefined {
  if (text === text.toLowerCase()) return;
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
): { prefix: string; words: number[]; sum: number } | Fault {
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
  return { prefix, words: digits, sum };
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
  const write = (prefix: string, words: number[]): string => {
    prefix = prefix.toLowerCase();
    const sum = checksum(prefix, words, 6) ^ constant;
    for (let shift = 25; shift >= 0; shift -= 5) words.push(sum >> shift & 31);
    return prefix + "1" + NUMERALS.spell(words);
  };
  const read = (
    text: string,
    options?: Bech32Options,
  ): { prefix: string; words: number[] } => {
    checkText(text, name);
    const limit = limitOf(options, `decode ${name}`);
    const { prefix, words, sum } = orThrow(name, parse(text, limit));
    return orThrow(name, sum === constant ? { prefix, words } : badChecksum());
  };
  return {
    encode(prefix, data, options): string {
      // A long string or array is refused before it is converted.
      if (!ArrayBuffer.isView(data)) {
        checkFit(prefix, (data as string)?.length ?? 0, options);
      }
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
      return write(prefix, [...words]);
    },
    decode(text, options): { prefix: string; bytes: Bytes } {
      const { prefix, words } = read(text, options);
      return {
        prefix,
        bytes: orThrow(name, fromWords(words, text.length - 7)),
      };
    },
    decodeWords(text, options): { prefix: string; words: Bytes } {
      const { prefix, words } = read(text, options);
      return { prefix, words: new Uint8Array(words) };
    },
  };
}

/** Bech32, as BIP 173 has it. */
export const bech32: Bech32Codec = /* @__PURE__ */ variant("bech32", BECH32);

/** Bech32m, as BIP 350 has it: the one to choose for a new format. */
export const bech32m: Bech32Codec = /* @__PURE__ */ variant("bech32m", BECH32M);
