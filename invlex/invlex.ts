// A key is a letter for the count of digits, then the digits. For descending
// order both are mirrored: "z" is one digit, and digit d is written base - 1 -
// d.

import { type Alphabet, BASE16, BASE62, type IntegerCodec } from "@x/radix";
import {
  asciiNumerals,
  checkNatural,
  checkOptions,
  decodeNumber,
  deriveIntegerCodec,
  doesNotFit,
  exceeds,
  Fault,
  fromDigits,
  type Integer,
  type Numerals,
  orderedNumerals,
  roughValue,
  STRICT,
  toDigits,
} from "@x/radix/kit";

/** Options for {@linkcode createInvlex}. */
export interface InvlexOptions {
  /** Must ascend in both UTF-16 and UTF-8 order. `BASE16` by default. */
  alphabet?: Alphabet;
  /** Whether larger numbers sort first, as by default, or last. */
  order?: "descending" | "ascending";
}

const NAME = "invlex";
const MOST_DIGITS = 26;

function writeKey(
  numerals: Numerals,
  descending: boolean,
  value: Integer,
): string {
  const { base } = numerals;
  checkNatural(value, `encode ${NAME}`);
  // No base has 32 bits in a digit, so a huge value is refused unconverted.
  const digits = exceeds(value, 32 * MOST_DIGITS)
    ? undefined
    : toDigits(value, base);
  if (!digits || digits.length > MOST_DIGITS) {
    throw doesNotFit(MOST_DIGITS, `encode ${NAME}`);
  }
  return String.fromCharCode(
    descending ? 123 - digits.length : 96 + digits.length,
  ) +
    numerals.spell(
      descending ? digits.map((digit) => base - 1 - digit) : digits,
    );
}

function readKey(
  numerals: Numerals,
  descending: boolean,
  key: string,
  toValue: typeof fromDigits,
): Integer | Fault {
  const { base, width } = numerals;
  const count = descending ? 123 - key.charCodeAt(0) : key.charCodeAt(0) - 96;
  if (count < 1 || count > MOST_DIGITS) {
    return new Fault("prefix", "expected a letter from a to z at index 0", 0);
  }
  const given = key.length > 2 * MOST_DIGITS * width
    ? []
    : numerals.read(key.slice(1), STRICT, 1);
  if (given instanceof Fault) return given;
  const digits = descending ? given.map((digit) => base - 1 - digit) : given;
  // A leading zero would give the value a second key, which sorts elsewhere.
  return digits.length === count && (digits[0] || count === 1)
    ? toValue(digits, base)
    : new Fault("length", "the key has the wrong length");
}

function keyCodec(numerals: Numerals, descending: boolean): IntegerCodec {
  return deriveIntegerCodec(
    NAME,
    (value) => writeKey(numerals, descending, value),
    (key) => readKey(numerals, descending, key, fromDigits),
  );
}

const HEX = /* @__PURE__ */ asciiNumerals(BASE16);

/** Descending keys in `0-9a-f`. */
export const base16: IntegerCodec = /* @__PURE__ */ keyCodec(HEX, true);

/** Descending keys in `0-9a-v`. */
export const base32: IntegerCodec = /* @__PURE__ */ keyCodec(
  /* @__PURE__ */ asciiNumerals("0123456789abcdefghijklmnopqrstuv"),
  true,
);

/** Descending keys in `0-9a-z`. */
export const base36: IntegerCodec = /* @__PURE__ */ keyCodec(
  /* @__PURE__ */ asciiNumerals("0123456789abcdefghijklmnopqrstuvwxyz"),
  true,
);

/** Descending keys in `0-9A-Za-z`. They need a bytewise collation. */
export const base62: IntegerCodec = /* @__PURE__ */ keyCodec(
  /* @__PURE__ */ asciiNumerals(BASE62),
  true,
);

/**
 * The base 16 key of `value`: the larger the value, the earlier its key sorts.
 *
 * @example
 * ```ts
 * import { decode, encode } from "@x/invlex";
 * import assert from "node:assert/strict";
 *
 * assert.equal(encode(1959), "x858");
 * assert.equal(decode("x858"), 1959);
 * ```
 */
export function encode(value: number | bigint): string {
  return writeKey(HEX, true, value);
}

/** The value of a base 16 key. Over 2^53 - 1, use `base16.decodeBigInt`. */
export function decode(key: string): number {
  return decodeNumber(NAME, (key) => readKey(HEX, true, key, roughValue), key);
}

/**
 * Makes keys of up to 26 digits in any ordered alphabet, in either order.
 *
 * @example
 * ```ts
 * import { createInvlex } from "@x/invlex";
 * import assert from "node:assert/strict";
 *
 * const { encode } = createInvlex({ alphabet: 10, order: "ascending" });
 * assert.deepEqual([9, 10].map(encode), ["a9", "b10"]);
 * ```
 */
export function createInvlex(options: InvlexOptions = {}): IntegerCodec {
  checkOptions(options, `use ${NAME}`);
  const { alphabet = BASE16, order = "descending" } = options;
  if (order !== "descending" && order !== "ascending") {
    throw new RangeError(
      `Cannot use ${NAME}: order must be "descending" or "ascending"`,
    );
  }
  return keyCodec(orderedNumerals(alphabet), order === "descending");
}
