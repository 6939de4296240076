// bnid's encoder and decoder: the bytes of an ID as text, and back.

import { base58 } from "@x/base58";
import type { Bytes, BytesLike, Codec } from "@x/radix";
import {
  checkOptions,
  checkRange,
  checkText,
  concat,
  decodeWith,
  Fault,
  formatOf,
  leadingZeros,
  limitedBytes,
  MAX_BYTES,
  orThrow,
  shifted,
  toBytes,
  widthFor,
} from "@x/radix/kit";
import { base16, hex } from "@x/rfc4648";
import {
  addHeader,
  dropFilling,
  dropHeader,
  MOST_COUNTED,
} from "./multihash.ts";

/** The name of an encoding. */
export type IdEncoding =
  | "base58"
  | "base58btc"
  | "base16"
  | "hex"
  | "base16upper";

/** Options for {@linkcode IdEncoder}. */
export interface IdEncoderOptions {
  /** `"base58"` by default. */
  encoding?: IdEncoding;
  /** Fills with zero digits, so that the length depends on the size alone. */
  fixedLength?: boolean;
  /** Fills as for this many bits, a header included; 0 for the input's size. */
  fixedBitLength?: number;
  /** Whether a letter in front names the encoding, as by default. */
  multibase?: boolean;
  /** Whether a header of 00 and the size goes before the bytes. */
  multihash?: boolean;
}

/** Options for {@linkcode IdDecoder}. */
export interface IdDecoderOptions
  extends Omit<IdEncoderOptions, "fixedLength"> {
  /**
   * With `multihash`: the bytes that an ID must have, 32 by default; 0 or
   * `null` for any count.
   */
  expectedSize?: number | null;
}

interface Scheme {
  readonly prefix: string;
  readonly codec: Codec;
  readonly base: number;
  readonly zero: string;
}

/** The bytes in a secret seed, unless its maker says otherwise. */
export const SEED_BYTES = 32;

const NAME = "an ID";
const BASE58: Scheme = { prefix: "z", codec: base58, base: 58, zero: "1" };
const HEX: Scheme = { prefix: "f", codec: hex, base: 16, zero: "0" };
const UPPER: Scheme = { prefix: "F", codec: base16, base: 16, zero: "0" };
const SCHEMES: Readonly<Record<IdEncoding, Scheme>> = {
  base58: BASE58,
  base58btc: BASE58,
  base16: HEX,
  hex: HEX,
  base16upper: UPPER,
};

/** The scheme of `encoding`, checked. */
export function schemeOf(encoding: IdEncoding): Scheme {
  if (Object.hasOwn(SCHEMES, encoding)) return SCHEMES[encoding];
  throw new RangeError(
    `Cannot use the encoding of ${NAME}: it must be one of ${
      Object.keys(SCHEMES).join(", ")
    }`,
  );
}

/** `bits`, if it is a count of whole bytes from `min` up. */
export function checkedBits(bits: number, what: string, min: number): number {
  checkRange(bits, what, min, 8 * MAX_BYTES, `make ${NAME}`);
  if (bits % 8) {
    throw new RangeError(
      `Cannot make ${NAME}: ${what} must be a multiple of 8, and ${bits} is not`,
    );
  }
  return bits;
}

/** Writes the bytes of an ID as text. */
export class IdEncoder {
  /** The encoding. */
  readonly encoding: IdEncoding;
  /** The letter that names the encoding. */
  readonly multibasePrefix: string;
  /** Whether the text is filled with zero digits. */
  readonly fixedLength: boolean;
  /** The bits that it is filled for; 0 for the input's size. */
  readonly fixedBitLength: number;
  /** Whether the letter is written. */
  readonly multibase: boolean;
  /** Whether a header is written. */
  readonly multihash: boolean;

  /** Makes an encoder. */
  constructor(options: IdEncoderOptions = {}) {
    checkOptions(options, `make ${NAME}`);
    const { encoding = "base58", fixedBitLength } = options;
    this.encoding = encoding;
    this.multibasePrefix = schemeOf(encoding).prefix;
    this.fixedLength = options.fixedLength || fixedBitLength !== undefined;
    this.fixedBitLength = checkedBits(fixedBitLength ?? 0, "fixedBitLength", 0);
    this.multibase = options.multibase ?? true;
    this.multihash = options.multihash ?? false;
  }

  /** The text of `data`. */
  encode(data: BytesLike): string {
    const { prefix, codec, base, zero } = schemeOf(this.encoding);
    let bytes = codec === base58
      ? limitedBytes(NAME, data)
      : toBytes(data, NAME);
    if (this.multihash) bytes = addHeader(bytes);
    const bits = this.fixedBitLength || 8 * bytes.length;
    if (8 * bytes.length > bits) {
      throw new RangeError(
        `Cannot encode ${NAME}: its ${
          8 * bytes.length
        } bits are over the fixed ${bits} (raise fixedBitLength)`,
      );
    }
    const text = codec.encode(bytes).padStart(
      this.fixedLength ? widthFor(bits, base) : 0,
      zero,
    );
    return this.multibase ? prefix + text : text;
  }
}

/** The scheme that the first letter of `id` names. */
function schemeNamedBy(id: string): Scheme | Fault {
  return [BASE58, HEX, UPPER].find(({ prefix }) => prefix === id[0]) ??
    new Fault(
      "prefix",
      'expected "z", "f" or "F"',
      0,
      "for an ID without one, turn multibase off",
    );
}

/** `bytes` with leading zeros added or dropped to make `size`. */
function resize(bytes: Bytes, size: number): Bytes | Fault {
  const extra = bytes.length - size;
  if (extra > leadingZeros(bytes)) {
    return new Fault(
      "overflow",
      `the value is over ${8 * size} bits`,
      undefined,
      "raise fixedBitLength",
    );
  }
  return extra < 0
    ? concat([new Uint8Array(-extra), bytes])
    : bytes.slice(extra);
}

/** Reads the bytes of an ID. */
export class IdDecoder {
  /** The encoding, where no letter names it. */
  readonly encoding: IdEncoding;
  /** The bits that the result is brought to, if any. */
  readonly fixedBitLength: number | undefined;
  /** Whether a letter in front names the encoding. */
  readonly multibase: boolean;
  /** Whether a header is checked and dropped. */
  readonly multihash: boolean;
  /** The bytes that must follow a header; 0 for any count. */
  readonly expectedSize: number;

  /** Makes a decoder. */
  constructor(options: IdDecoderOptions = {}) {
    checkOptions(options, `decode ${NAME}`);
    const { encoding = "base58", fixedBitLength, expectedSize = SEED_BYTES } =
      options;
    checkedBits(fixedBitLength ?? 0, "fixedBitLength", 0);
    this.expectedSize = expectedSize ?? 0;
    checkRange(
      this.expectedSize,
      "expectedSize",
      0,
      MOST_COUNTED,
      `decode ${NAME}`,
    );
    this.encoding = encoding;
    this.fixedBitLength = fixedBitLength;
    this.multibase = options.multibase ?? true;
    this.multihash = options.multihash ?? false;
  }

  /** The bytes of `id`. Base58 may hold white space. */
  decode(id: string): Bytes {
    checkText(id, NAME);
    const { codec } = this.multibase
      ? orThrow(NAME, schemeNamedBy(id))
      : schemeOf(this.encoding);
    const mode = codec === base58 ? "loose" : "standard";
    const start = this.multibase ? 1 : 0;
    const { decoder } = formatOf(codec, `decode ${NAME}`);
    let bytes = shifted(
      start,
      () => decodeWith(decoder, id.slice(start), { mode }),
    );
    if (this.fixedBitLength) {
      bytes = orThrow(NAME, resize(bytes, this.fixedBitLength / 8));
    }
    if (!this.multihash) return bytes;
    if (this.fixedBitLength) bytes = dropFilling(bytes);
    return orThrow(NAME, dropHeader(bytes, this.expectedSize));
  }
}
