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
  const index = text.indexOf(".", text.indexOf(".") + 1);
  if (index >= 0) {
    throw toError(
      NAME,
      new Fault("character", `"." at index ${index} is a second point`, index),
    );
  }
  const sign = text[0] === "-" ? "-" : "";
  const [whole, fraction = ""] = text.slice(sign.length).split(".");
  const decimals = removeTrailingZeros(fraction);
  const size = (removeLeadingZeros(whole) || "0") +
    (decimals && "." + decimals);
  return size === "0" ? size : sign + size;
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
  const symbols = [
    ...options.uppercase ? text.trim().toUpperCase() : text.trim(),
  ];
  const zeros = Math.max(0, padStart - symbols.length);
  const digits = "0".repeat(zeros) + symbols.join("");
  if (!groupSize || !digits) return prefix + digits;
  const head = [...digits.slice(0, 2 * groupSize)]
    .slice(0, (zeros + symbols.length - 1) % groupSize + 1).join("");
  const rest = group(digits.slice(head.length), groupSize, separator);
  return prefix + head + (rest && separator + rest);
}
