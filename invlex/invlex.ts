// A key is a letter for the count of digits, then the digits: "a" is one digit
// and "z" is 26. Descending order mirrors both, so that "z" is one digit and
// the last symbol is the digit zero.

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
const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const MOST_DIGITS = 26;
/** More bits than a digit holds in any base. */
const MOST_DIGIT_BITS = 32;

/** One kind of key. */
interface Scheme {
  readonly numerals: Numerals;
  readonly order: "descending" | "ascending";
}

/** `digit`, one of `base`, as it stands in a key. It also undoes itself. */
function inOrder({ order }: Scheme, digit: number, base: number): number {
  return order === "descending" ? base - 1 - digit : digit;
}

function writeKey(scheme: Scheme, value: Integer): string {
  const { numerals } = scheme;
  const { base } = numerals;
  checkNatural(value, `encode ${NAME}`);
  // A huge value is refused before it is converted.
  const huge = exceeds(value, MOST_DIGIT_BITS * MOST_DIGITS);
  const digits = huge ? undefined : toDigits(value, base);
  if (!digits || digits.length > MOST_DIGITS) {
    throw doesNotFit(MOST_DIGITS, `encode ${NAME}`);
  }
  const letter = LETTERS[inOrder(scheme, digits.length - 1, MOST_DIGITS)];
  return letter +
    numerals.spell(digits.map((digit) => inOrder(scheme, digit, base)));
}

function badLength(): Fault {
  return new Fault(
    "length",
    "a key must have as many digits as its first letter says, and no leading zero",
  );
}

/** The value of `key`, as `toValue` makes it from the digits. */
function readKey(
  scheme: Scheme,
  key: string,
  toValue: typeof fromDigits,
): Integer | Fault {
  const { numerals } = scheme;
  const { base, width } = numerals;
  if (!key) return badLength();
  const letter = LETTERS.indexOf(key[0]);
  if (letter < 0) {
    return new Fault(
      "prefix",
      "expected a letter from a to z",
      0,
    );
  }
  // A text that is far longer than any key is refused unread.
  if (key.length > 2 * MOST_DIGITS * width) return badLength();
  const written = numerals.read(key.slice(1), STRICT, 1);
  if (written instanceof Fault) return written;
  const digits = written.map((digit) => inOrder(scheme, digit, base));
  const count = 1 + inOrder(scheme, letter, MOST_DIGITS);
  // A leading zero would give the value a second key, which sorts elsewhere.
  const padded = count > 1 && digits[0] === 0;
  return digits.length !== count || padded
    ? badLength()
    : toValue(digits, base);
}

function keyCodec(scheme: Scheme): IntegerCodec {
  return deriveIntegerCodec(
    NAME,
    (value) => writeKey(scheme, value),
    (key) => readKey(scheme, key, fromDigits),
  );
}

function descending(symbols: string): Scheme {
  return { numerals: asciiNumerals(symbols), order: "descending" };
}

const HEX = /* @__PURE__ */ descending(BASE16);

/** Descending keys in `0-9a-f`. */
export const base16: IntegerCodec = /* @__PURE__ */ keyCodec(HEX);

/** Descending keys in `0-9a-v`. */
export const base32: IntegerCodec = /* @__PURE__ */ keyCodec(
  /* @__PURE__ */ descending("0123456789abcdefghijklmnopqrstuv"),
);

/** Descending keys in `0-9a-z`. */
export const base36: IntegerCodec = /* @__PURE__ */ keyCodec(
  /* @__PURE__ */ descending("0123456789abcdefghijklmnopqrstuvwxyz"),
);

/** Descending keys in `0-9A-Za-z`. They need a bytewise collation. */
export const base62: IntegerCodec = /* @__PURE__ */ keyCodec(
  /* @__PURE__ */ descending(BASE62),
);

/**
 * The base 16 key of `value`: the larger the value, the earlier its key sorts.
 *
 * @throws {RangeError} For a value that is negative or has over 26 digits.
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
  return writeKey(HEX, value);
}

/**
 * The value of a base 16 key.
 *
 * @throws {DecodeError} For other text; `"overflow"` past 2^53 - 1, where
 * `base16.decodeBigInt` serves.
 */
export function decode(key: string): number {
  // A rough value keeps the arithmetic of bigints out of a bundle.
  return decodeNumber(NAME, (key) => readKey(HEX, key, roughValue), key);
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
  return keyCodec({ numerals: orderedNumerals(alphabet), order });
}
