// `format`: a number laid out for display.

import { group } from "@x/radix";
import { checkOptions, checkRange, checkText, shifted } from "@x/radix/kit";
import {
  groupedError,
  NAME,
  type Parts,
  partsOf,
  splitAtPoint,
} from "./parts.ts";

const TASK = "format a number";

/** Options for {@linkcode format}, in the order in which they apply. */
export interface FormatOptions {
  /** Writes letters in upper case. */
  uppercase?: boolean;
  /** Fills with zeros to this length, not counting a sign or a prefix. */
  padStart?: number;
  /** Groups this many digits, counted back from the point; 0 for no groups. */
  groupSize?: number;
  /** Stands between groups: a space by default. */
  separator?: string;
  /** Goes in front, as it is, after any sign. */
  prefix?: string;
}

/**
 * Lays out a number for display. It is trimmed, and its digits are not checked.
 * A sign or `0x` stays in front, and a fraction or exponent is not grouped.
 *
 * @throws {DecodeError} For a number to fill or group that has a second point,
 * or is in groups already.
 *
 * @example
 * ```ts
 * import { format } from "@x/numstr";
 * import assert from "node:assert/strict";
 *
 * assert.equal(format("1234567", { groupSize: 3 }), "1 234 567");
 * assert.equal(format("-1234.5", { groupSize: 3, separator: "," }), "-1,234.5");
 * assert.equal(format("ff", { uppercase: true, prefix: "0x" }), "0xFF");
 * ```
 */
export function format(text: string, options: FormatOptions = {}): string {
  checkText(text, NAME);
  checkOptions(options, TASK);
  const { padStart = 0, groupSize = 0, separator = " ", prefix = "" } = options;
  checkRange(padStart, "padStart", 0, Infinity, TASK);
  checkRange(groupSize, "groupSize", 0, Infinity, TASK);
  const given = partsOf(text.trim());
  const cased = (part: string): string =>
    options.uppercase ? part.toUpperCase() : part;
  const isHexPrefix = /^0x$/i.test(prefix);
  const start = given.sign + prefix + (isHexPrefix ? "" : given.prefix);
  if (!padStart && !groupSize) {
    return start + cased(given.digits + given.exponent);
  }

  const trimmed = text.length - text.trimStart().length;
  const [whole, fraction] = shifted(trimmed, () => splitPlain(given, separator))
    .map(cased);
  const end = fraction + cased(given.exponent);
  const zeros = "0".repeat(Math.max(0, padStart - countOf(whole + end)));
  return start + inGroupsOf(zeros + whole, groupSize, separator) + end;
}

/** As `splitAtPoint`, for digits that must not be in groups yet. */
function splitPlain(parts: Parts, separator: string): string[] {
  const [whole, fraction] = splitAtPoint(parts);
  const usual = whole.search(/[\s,]/);
  const at = usual < 0 && separator ? whole.indexOf(separator) : usual;
  if (at >= 0) throw groupedError(parts, at);
  return [whole, fraction];
}

/** The characters in `text`, of which each may be a surrogate pair. */
function countOf(text: string): number {
  return text.replace(/[\u{10000}-\u{10ffff}]/gu, "0").length;
}

function inGroupsOf(digits: string, size: number, separator: string): string {
  if (!size || !digits) return digits;
  // Counted from the right, it is the first group that may be short.
  const headSize = countOf(digits) % size || size;
  // No character is over two units long.
  const head = [...digits.slice(0, 2 * headSize)].slice(0, headSize).join("");
  const rest = group(digits.slice(head.length), size, separator);
  return rest ? head + separator + rest : head;
}
