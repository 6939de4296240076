// `xenc multibase`.

import { decode, encode, type MultibaseName } from "@x/multibase";
import { UsageError } from "../../host/failure.ts";
import { lostSpaceDoubt } from "../../input/doubts/strays.ts";
import type { Excerpt } from "../../input/excerpt.ts";
import { remark } from "../../input/stage.ts";
import { MAX_BYTES } from "../limit.ts";
import type { FramedFormat } from "./format.ts";

const LIMIT = { maxBytes: MAX_BYTES };

/** A space and `%` are symbols of base45. */
const BASE45_PREFIX = "R";

/**
 * Loose mode joins whatever white space divides, but a multibase text is one
 * word. Only lines of one length are sure to be parts of it.
 */
function doubt(excerpt: Excerpt): string | undefined {
  const words = excerpt.text.matchAll(/\S+/g);
  const first = words.next().value;
  if (!first) return;
  if (first[0].startsWith(BASE45_PREFIX)) return lostSpaceDoubt(excerpt);
  const width = first[0].length;
  const isWrapped = /[\r\n]/.test(excerpt.text[first.index + width]);
  let previousWidth = width;
  for (const { 0: word, index } of words) {
    if (!isWrapped || previousWidth !== width || word.length > width) {
      return remark(
        "a separate word was read as data",
        excerpt.place(index),
        "remove it if it is none",
      );
    }
    previousWidth = word.length;
  }
}

/** Text whose first character names its format. */
export const multibase: FramedFormat = {
  name: "multibase",
  encoder({ base }): (bytes: Uint8Array) => string {
    if (base === undefined) {
      throw new UsageError(
        "Cannot encode multibase without a base: give one, as in --base base58btc, or -d to decode",
      );
    }
    const name = base as MultibaseName;
    encode(name, []); // refuses an unknown name before any reading
    return (bytes) => encode(name, bytes, LIMIT);
  },
  decode: (text, mode) => decode(text, { ...LIMIT, mode }).bytes,
  doubt,
  symbolsIn: (text) => /\w/.exec(text)?.[0] === BASE45_PREFIX ? "%" : "",
};
