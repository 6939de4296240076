// What the text of a format looks like. It is found once by trying the codec,
// so that a codec for any alphabet will do.

import { type Codec, DecodeError } from "@x/radix";
import { formatOf } from "@x/radix/kit";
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

const LONGEST_BLOCK_BYTES = 8;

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
  return bytes.fill(0, 0, LONGEST_BLOCK_BYTES); // Ascii85 has "z" for zeros
}

function blockOf({ encode }: Codec, sample: Uint8Array): number | undefined {
  for (let size = 1; size <= LONGEST_BLOCK_BYTES; size++) {
    const blocks = [1, 2, 3].map((n) => sample.slice(-size * n).slice(0, size));
    const together = encode(blocks.flatMap((block) => [...block]));
    const apart = blocks.map((block) => encode(block));
    if (apart.join("") === together) return apart[0].length;
  }
}

function findTraits(codec: Codec): Traits {
  const isNumber = formatOf(codec, "decode pasted text").kind === "whole";
  const sample = sampleBytes();
  return {
    symbols: new Set(codec.encode(sample)),
    family: FAMILIES[codec.encode("foo")],
    block: blockOf(codec, sample),
    hasFrame: codec.encode([]) !== "",
    isNumber,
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
 * Whether standard mode has a meaning for `character` amid a text: as a symbol
 * in either case, a look-alike or padding.
 */
function isKnown(codec: Codec, character: string): boolean {
  const text = codec.encode("some sample text");
  const at = 5; // past any frame, and far from the end
  try {
    codec.decode(text.slice(0, at) + character + text.slice(at + 1));
    return true;
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return error.code !== "character" || error.index !== at;
  }
}

const PRINTABLE = { first: 0x20, count: 95 } as const;
const classes: WeakMap<Codec, string> = /* @__PURE__ */ new WeakMap();

/** All that `codec` has a meaning for, as the inside of a pattern's class. */
export function knownClass(codec: Codec): string {
  if (!classes.has(codec)) {
    const known = Array.from(
      { length: PRINTABLE.count },
      (_, at) => String.fromCharCode(PRINTABLE.first + at),
    ).filter((character) => isKnown(codec, character));
    const all = [...traitsOf(codec).symbols, ...known].join("");
    classes.set(codec, all.replace(/[\\\]^-]/g, "\\$&"));
  }
  return classes.get(codec)!;
}
