// What the text of a format looks like. It is found by trying the codec, so
// that a new format needs no entry here.

import { type Codec, DecodeError } from "@x/radix";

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
}

const LONGEST_BLOCK_BYTES = 8;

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

/** Finds the traits of `codec`. */
export function traitsOf(codec: Codec): Traits {
  const sample = sampleBytes();
  const known: Record<string, Traits["family"]> = {
    Zm9v: "base64",
    "666f6f": "hex",
    "666F6F": "hex",
  };
  return {
    symbols: new Set(codec.encode(sample)),
    family: known[codec.encode("foo")],
    block: blockOf(codec, sample),
  };
}

/**
 * Whether standard mode has a meaning for `character` amid a text: as a symbol
 * in either case, a look-alike or padding.
 */
export function isKnown(codec: Codec, character: string): boolean {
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
