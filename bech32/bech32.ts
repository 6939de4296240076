// The two codecs, which differ only in what their checksum comes to.

import type { Bytes, BytesLike } from "@x/radix";
import {
  badChecksum,
  checkRange,
  checkText,
  Fault,
  orThrow,
  toBytes,
  toError,
} from "@x/radix/kit";
import { BECH32, BECH32M } from "./checksum.ts";
import {
  checkedPrefix,
  LONGEST_TEXT,
  type Parts,
  type Prefix,
  readText,
  roomFor,
  SHORTEST_TEXT,
  textLength,
  writeText,
} from "./text.ts";
import { joinWords, splitBytes, wordCount } from "./words.ts";

/** Options for every bech32 function. */
export interface Bech32Options {
  /**
   * The most characters in a text, 90 by default. `Infinity` lifts the limit.
   */
  limit?: number;
}

/** Bech32 or bech32m. Text is written in lower case, and read in either one. */
export interface Bech32Codec {
  /**
   * Writes `prefix`, `1`, the bytes and the checksum.
   *
   * @throws {RangeError} For a bad prefix, or a text over `limit`.
   */
  encode(prefix: string, data: BytesLike, options?: Bech32Options): string;
  /**
   * Reads a text whose words are whole bytes.
   *
   * @throws {DecodeError} If the text is not in the format, or fails its
   * checksum.
   * @throws {RangeError} If it is over `limit`.
   */
  decode(
    text: string,
    options?: Bech32Options,
  ): { prefix: string; bytes: Bytes };
  /**
   * Writes words from 0 to 31 as they are.
   *
   * @throws {RangeError} For a bad prefix or word, or a text over `limit`.
   */
  encodeWords(
    prefix: string,
    words: Uint8Array | readonly number[],
    options?: Bech32Options,
  ): string;
  /**
   * Reads a text's words.
   *
   * @throws {DecodeError} If the text is not in the format, or fails its
   * checksum.
   * @throws {RangeError} If it is over `limit`.
   */
  decodeWords(
    text: string,
    options?: Bech32Options,
  ): { prefix: string; words: Bytes };
}

const LARGEST_WORD = 31;

function limitOf(options: Bech32Options | undefined, task: string): number {
  const limit = options?.limit ?? LONGEST_TEXT;
  if (limit !== LONGEST_TEXT && limit !== Infinity) {
    checkRange(limit, "limit", SHORTEST_TEXT, Infinity, task);
  }
  return limit;
}

function overLimit(limit: number): string {
  return `the text is over the limit of ${limit} characters (raise limit)`;
}

/** The advice for a text whose remainder comes to the other codec's `sum`. */
function adviceFor(sum: number): string | undefined {
  if (sum === BECH32) return "the text is sound bech32: use bech32";
  if (sum === BECH32M) return "the text is sound bech32m: use bech32m";
}

function makeCodec(name: string, goal: number): Bech32Codec {
  const encoding = `encode ${name}`;
  const decoding = `decode ${name}`;

  const checkFit = (prefix: Prefix, count: number, limit: number): void => {
    if (textLength(prefix, count) <= limit) return;
    throw new RangeError(`Cannot ${encoding}: ${overLimit(limit)}`);
  };
  const read = (text: string, options?: Bech32Options): Parts => {
    checkText(text, name);
    const limit = limitOf(options, decoding);
    if (text.length > limit) {
      throw toError(name, new Fault("limit", overLimit(limit)));
    }
    const parts = orThrow(name, readText(text));
    if (parts.sum === goal) return parts;
    throw toError(name, { ...badChecksum(), advice: adviceFor(parts.sum) });
  };

  return {
    encode(given, data, options): string {
      const prefix = checkedPrefix(given, encoding);
      const limit = limitOf(options, encoding);
      // A long string or array is refused before it is converted.
      if (typeof data === "string" || Array.isArray(data)) {
        checkFit(prefix, data.length, limit);
      }
      // A `charset`, which the options do not offer, is refused and not dropped.
      const bytes = toBytes(data, name, options as object);
      const count = wordCount(bytes.length);
      checkFit(prefix, count, limit);
      const room = roomFor(prefix, count);
      splitBytes(bytes, room.array, room.from);
      return writeText(prefix, room, goal);
    },
    encodeWords(given, words, options): string {
      const isList = Array.isArray(words) ||
        ArrayBuffer.isView(words) && "length" in words;
      if (!isList) {
        throw new TypeError(
          `Cannot ${encoding}: the words must be an array or a Uint8Array`,
        );
      }
      const prefix = checkedPrefix(given, encoding);
      const count = words.length;
      checkFit(prefix, count, limitOf(options, encoding));
      // A getter or `Proxy` may call xenc, so all is read before room is lent.
      const checked = new Array<number>(count);
      for (let i = 0; i < count; i++) {
        const word = words[i];
        if (typeof word !== "number" || word !== (word & LARGEST_WORD)) {
          checkRange(word, `the word at index ${i}`, 0, LARGEST_WORD, encoding);
        }
        checked[i] = word;
      }
      const room = roomFor(prefix, count);
      for (let i = 0; i < count; i++) room.array[room.from + i] = checked[i];
      return writeText(prefix, room, goal);
    },
    decode(text, options): { prefix: string; bytes: Bytes } {
      const { prefix, words } = read(text, options);
      const bytes = joinWords(words);
      if (bytes instanceof Fault) {
        throw toError(name, { ...bytes, advice: "use decodeWords" });
      }
      return { prefix, bytes };
    },
    decodeWords(text, options): { prefix: string; words: Bytes } {
      const { prefix, words } = read(text, options);
      return { prefix, words: words.array.slice(words.from, words.to) };
    },
  };
}

/**
 * Bech32, as BIP 173 has it.
 *
 * @example
 * ```ts
 * import { bech32 } from "@x/bech32";
 * import assert from "node:assert/strict";
 *
 * assert.equal(bech32.encodeWords("kit", [1, 2, 3]), "kit1pzrtvj67x");
 * ```
 */
export const bech32: Bech32Codec = /* @__PURE__ */ makeCodec("bech32", BECH32);

/** Bech32m, as BIP 350 has it: the one to choose for a new format. */
export const bech32m: Bech32Codec = /* @__PURE__ */ makeCodec(
  "bech32m",
  BECH32M,
);
