// Strings as text that sorts by code point, in either order. Stored keys depend
// on every value here; docs/tuple-format.md is the specification.

import { BASE64_SORTED } from "@x/radix";
import { ALPHABET, HIGH, LOW, mirror } from "./marks.ts";

/** Finds a character that does not stand for itself. */
const NOT_PLAIN = /[^\w.:@-]/;

/**
 * A run of code points. Each is written as `lead`, and then its last `digits`
 * digits in base 64.
 */
type Escape = [first: number, last: number, lead: string, digits: number];

// Each lead sorts between the plain characters on either side of its run. There
// is no room between "." and "0", or "_" and "a", so those two leads are the
// lower one and then `HIGH`. Surrogates are in no run.
const ESCAPES: Escape[] = [
  [0x00, 0x1f, "(", 1],
  [0x20, 0x20, "+", 0],
  [0x21, 0x2c, ",", 1],
  [0x2f, 0x2f, ".~", 0],
  [0x3b, 0x3f, "=", 1],
  [0x5b, 0x5e, "^", 1],
  [0x60, 0x60, "_~", 0],
  [0x7b, 0x7f, "{", 1],
  [0x80, 0xfff, "|", 2],
  [0x1000, 0xd7ff, "}", 3],
  [0xe000, 0x3ffff, "}", 3],
  [0x40000, 0x10ffff, "}~", 4],
];

const DIGIT_BITS = 6;
const BASE = 64;

function escapeCode(code: number): string | undefined {
  for (const [first, last, lead, digits] of ESCAPES) {
    if (code < first || code > last) continue;
    let text = lead;
    for (let place = digits - 1; place >= 0; place--) {
      text += BASE64_SORTED[(code >> DIGIT_BITS * place) % BASE];
    }
    return text;
  }
}

/** `value` in `ALPHABET`, or `undefined` if it has a lone surrogate. */
export function escapeString(value: string): string | undefined {
  if (!NOT_PLAIN.test(value)) return value;
  let text = "";
  for (const character of value) {
    const piece = NOT_PLAIN.test(character)
      ? escapeCode(character.codePointAt(0)!)
      : character;
    if (!piece) return undefined;
    text += piece;
  }
  return text;
}

/** The string that {@linkcode escapeString} writes as `text`, if any. */
export function unescapeString(text: string): string | undefined {
  if (!NOT_PLAIN.test(text)) return text;
  let value = "";
  characters: for (let at = 0; at < text.length;) {
    for (const [first, last, lead, digits] of ESCAPES) {
      if (!text.startsWith(lead, at)) continue;
      let code = first >> DIGIT_BITS * digits;
      const end = at + lead.length + digits;
      for (let i = at + lead.length; i < end; i++) {
        code = code << DIGIT_BITS | BASE64_SORTED.indexOf(text[i]);
      }
      if (code < first || code > last) continue;
      value += String.fromCodePoint(code);
      at = end;
      continue characters;
    }
    if (NOT_PLAIN.test(text[at])) return undefined;
    value += text[at++];
  }
  return value;
}

/**
 * The text of a field that holds `escaped`. It is never empty, so that `null`
 * can sort below it. In descending order `HIGH` closes it, so that a string
 * comes after the longer ones that start with it.
 */
export function inOrder(escaped: string, descending: boolean): string {
  return descending ? mirror(escaped, ALPHABET) + HIGH : escaped || LOW;
}

/** What {@linkcode inOrder} writes as `text`, if anything. */
export function outOfOrder(
  text: string,
  descending: boolean,
): string | undefined {
  if (!descending) return text === LOW ? "" : text || undefined;
  return text.endsWith(HIGH) ? mirror(text.slice(0, -1), ALPHABET) : undefined;
}
