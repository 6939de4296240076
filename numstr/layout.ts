// How a number looks: its zeros, its point and its groups. No digit is read.

import { group } from "@x/radix";
import {
  checkOptions,
  checkRange,
  checkText,
  Fault,
  toError,
} from "@x/radix/kit";

const NAME = "a number";

/** `text` without the zeros at its start: nothing, if it has only zeros. */
export function removeLeadingZeros(text: string): string {
  checkText(text, NAME);
  return text.replace(/^0+/, "");
}

/** `text` without the zeros at its end: nothing, if it has only zeros. */
export function removeTrailingZeros(text: string): string {
  checkText(text, NAME);
  // A pattern such as /0+$/ would take quadratic time on zeros in the middle.
  let end = text.length;
  while (text[end - 1] === "0") end--;
  return text.slice(0, end);
}

/**
 * Drops a number's needless zeros, point and sign. Its digits are not checked.
 *
 * @example
 * ```ts
 * import { rectify } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.equal(rectify("-00123.4560"), "-123.456");
 * assert.equal(rectify("-.0"), "0");
 * ```
 */
export function rectify(text: string): string {
  checkText(text, NAME);
  const point = text.indexOf(".");
  const index = text.indexOf(".", point + 1);
  if (index >= 0) {
    throw toError(
      NAME,
      new Fault(
        "character",
        `"." at index ${index} is a second point, and a number has at most one`,
        index,
      ),
    );
  }
  const sign = text[0] === "-" ? "-" : "";
  const [whole, fraction = ""] = text.slice(sign.length).split(".");
  const decimals = removeTrailingZeros(fraction);
  const magnitude = (removeLeadingZeros(whole) || "0") +
    (decimals ? `.${decimals}` : "");
  return magnitude === "0" ? magnitude : sign + magnitude;
}

/** Options for {@linkcode format}, in the order in which they apply. */
export interface FormatOptions {
  /** Writes letters in upper case. */
  uppercase?: boolean;
  /** Fills with zeros to this length. */
  padStart?: number;
  /** Groups this many digits, counted from the right; 0 for no groups. */
  groupSize?: number;
  /** Stands between groups: a space by default. */
  separator?: string;
  /** Goes in front, as it is. */
  prefix?: string;
}

/**
 * Lays out digits for display. They are trimmed and not checked.
 *
 * @example
 * ```ts
 * import { format } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.equal(format("1234567", { groupSize: 3 }), "1 234 567");
 * assert.equal(format("ff", { uppercase: true, prefix: "0x" }), "0xFF");
 * ```
 */
export function format(text: string, options: FormatOptions = {}): string {
  checkText(text, NAME);
  checkOptions(options, `format ${NAME}`);
  const { padStart = 0, groupSize = 0, separator = " ", prefix = "" } = options;
  checkRange(padStart, "padStart", 0, Infinity, `format ${NAME}`);
  checkRange(groupSize, "groupSize", 0, Infinity, `format ${NAME}`);
  const trimmed = text.trim();
  const cased = options.uppercase ? trimmed.toUpperCase() : trimmed;
  // A character may be a surrogate pair, so `length` does not count them.
  const count = [...cased].length;
  const digits = "0".repeat(Math.max(0, padStart - count)) + cased;
  if (!groupSize || !digits) return prefix + digits;
  // Counted from the right, it is the first group that may be short.
  const headSize = Math.max(count, padStart) % groupSize || groupSize;
  const head = firstCharacters(digits, headSize);
  const rest = group(digits.slice(head.length), groupSize, separator);
  return rest ? prefix + head + separator + rest : prefix + head;
}

function firstCharacters(text: string, count: number): string {
  // No character is over two units long.
  return [...text.slice(0, 2 * count)].slice(0, count).join("");
}
