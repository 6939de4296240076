// `group`: text cut into lines or groups.

import { checkRange } from "./core/checks.ts";

/** Makes a function that groups the pieces of a text as if they were one. */
export function grouper(
  size: number,
  separator: string,
): (text: string) => string {
  checkRange(size, "the size", 1, Infinity, "group text");
  let column = 0; // characters in the last group so far
  return (text: string): string => {
    if (!text) return "";
    // Only text with surrogate pairs needs to be split into characters.
    const characters = /[\ud800-\udbff]/.test(text) ? [...text] : undefined;
    const length = (characters ?? text).length;
    const groups: string[] = [];
    for (let from = 0, to = size - column; from < length; to += size) {
      groups.push(characters?.slice(from, to).join("") ?? text.slice(from, to));
      from = to;
    }
    column = (column + length - 1) % size + 1;
    return groups.join(separator);
  };
}

/**
 * Cuts `text` into groups of `size` characters: lines for PEM and MIME, or
 * hyphens for people. No separator follows the last group.
 *
 * @throws {RangeError} If `size` is no integer from 1 up.
 *
 * @example
 * ```ts
 * import { group } from "@x/radix";
 * import assert from "node:assert/strict";
 *
 * assert.equal(group("91JPRV3F40X2J", 4, "-"), "91JP-RV3F-40X2-J");
 * ```
 */
export function group(text: string, size: number, separator = "\n"): string {
  if (typeof text !== "string" || typeof separator !== "string") {
    throw new TypeError("Cannot group text: expected a string");
  }
  return grouper(size, separator)(text);
}
