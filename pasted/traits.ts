// What the text of a format looks like. It is found once by trying the codec,
// so that a codec for any alphabet will do.

import type { Codec } from "@x/radix";
import { formatOf, STANDARD } from "@x/radix/kit";
import { type Format, isFramed } from "./format.ts";

/** The look of a format's text. */
export interface Traits {
  /** The characters that its encoder writes, but for padding. */
  readonly symbols: ReadonlySet<string>;
  /** Set for the formats that some wrappers are made for, in any variant. */
  readonly family?: "base64" | "hex";
  /**
   * The count of symbols after which a text may be cut, and its halves decoded
   * apart. A format that makes one number of all its bytes has none.
   */
  readonly block?: number;
  /** Whether a checksum or a frame shows what belongs to the text. */
  readonly hasFrame: boolean;
  /** Whether it makes one number of all its bytes. */
  readonly isNumber?: boolean;
}

/** The families, by what they write for "foo". */
const FAMILIES: Readonly<Record<string, Traits["family"]>> = {
  Zm9v: "base64",
  "666f6f": "hex",
  "666F6F": "hex",
};

/**
 * Bytes that bring out every symbol of an alphabet of up to 94. Their count is
 * whole blocks of 2, 3, 4, 5 or 8, so they bring out no padding.
 */
function sampleBytes(): Uint8Array {
  // Lehmer's generator, with the numbers of C++'s `minstd_rand`.
  let state = 1;
  const bytes = new Uint8Array(960).map(() => {
    state = state * 48271 % 2147483647;
    return state;
  });
  return bytes.fill(0, 0, 8); // Ascii85 has "z" for zeros
}

/** The fewest symbols that hold whole bytes, if `symbols` hold these `bytes`. */
function leastBlock(bytes: number, symbols: number): number {
  let least = 1;
  while (least * bytes % symbols) least++;
  return least;
}

function findTraits(codec: Codec): Traits {
  const { kind, encoder: { block } } = formatOf(codec, "decode pasted text");
  const sample = sampleBytes();
  return {
    symbols: new Set(codec.encode(sample)),
    family: FAMILIES[codec.encode("foo")],
    block: block &&
      leastBlock(block, codec.encode(sample.slice(-block)).length),
    hasFrame: codec.encode([]) !== "",
    isNumber: kind === "whole",
  };
}

const found: WeakMap<Codec, Traits> = /* @__PURE__ */ new WeakMap();

/** The traits of `format`, in a text that starts with `head`. */
export function traitsOf(format: Format, head = ""): Traits {
  if (isFramed(format)) {
    const symbols = new Set(format.symbolsIn(head));
    return { symbols, hasFrame: format.hasFrame };
  }
  if (!found.has(format)) found.set(format, findTraits(format));
  return found.get(format)!;
}

/**
 * All that standard mode has a meaning for amid a text, as the inside of a
 * pattern's class: symbols in either case, look-alikes and padding.
 */
export function knownClass(codec: Codec): string {
  const { decoder } = formatOf(codec, "decode pasted text");
  const text = codec.encode("some sample text");
  const at = 5; // past any frame, and far from the end
  const ascii = String.fromCharCode(...Array(128).keys());
  const known = [...ascii.slice(ascii.indexOf(" "))].filter((character) => {
    const changed = text.slice(0, at) + character + text.slice(at + 1);
    const read = decoder.read(changed, STANDARD);
    return !("code" in read) || read.code !== "character" || read.index !== at;
  });
  const all = [...traitsOf(codec).symbols, ...known].join("");
  return all.replace(/[\\\]^-]/g, "\\$&");
}
