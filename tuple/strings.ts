// Strings as text that sorts by code point, in either order. Stored keys depend
// on every value here; docs/tuple-format.md is the specification.

import { BASE64_SORTED } from "@x/radix";
import { ALPHABET, HIGH, LOW, mirror } from "./marks.ts";

/** Finds a character that does not stand for itself. */
const NOT_PLAIN = /[^\w.:@-]/;

/** Finds a lead, of which two start with a plain character. */
const ESCAPE_START = /[._]~|[^\w.:@-]/;

/**
 * A run of code points. Each is written as `lead`, and then its last `digits`
 * digits in base 64.
 */
interface Escape {
  first: number;
  last: number;
  lead: string;
  digits: number;
}

// Each lead sorts between the plain characters on either side of its run. There
// is no room between "." and "0", or "_" and "a", so those two leads are the
// lower one and then `HIGH`. Surrogates are in no run.
const ESCAPES: Escape[] = [
  { first: 0x00, last: 0x1f, lead: "(", digits: 1 },
  { first: 0x20, last: 0x20, lead: "+", digits: 0 },
  { first: 0x21, last: 0x2c, lead: ",", digits: 1 },
  { first: 0x2f, last: 0x2f, lead: ".~", digits: 0 },
  { first: 0x3b, last: 0x3f, lead: "=", digits: 1 },
  { first: 0x5b, last: 0x5e, lead: "^", digits: 1 },
  { first: 0x60, last: 0x60, lead: "_~", digits: 0 },
  { first: 0x7b, last: 0x7f, lead: "{", digits: 1 },
  { first: 0x80, last: 0xfff, lead: "|", digits: 2 },
  { first: 0x1000, last: 0xd7ff, lead: "}", digits: 3 },
  { first: 0xe000, last: 0x3ffff, lead: "}", digits: 3 },
  { first: 0x40000, last: 0x10ffff, lead: "}~", digits: 4 },
];

const DIGIT_BITS = 6;
const BASE = 64;

/** Code points after this take two units of a string. */
const LAST_SINGLE_UNIT = 0xffff;

function escapeCode(code: number): string | undefined {
  for (const { first, last, lead, digits } of ESCAPES) {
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
  let text = "";
  let rest = value;
  for (let at = rest.search(NOT_PLAIN); at >= 0; at = rest.search(NOT_PLAIN)) {
    const code = rest.codePointAt(at)!;
    const escape = escapeCode(code);
    if (!escape) return undefined;
    text += rest.slice(0, at) + escape;
    rest = rest.slice(at + (code > LAST_SINGLE_UNIT ? 2 : 1));
  }
  return text + rest;
}

/** The string that {@linkcode escapeString} writes as `text`, if any. */
export function unescapeString(text: string): string | undefined {
  let value = "";
  let rest = text;
  for (
    let at = rest.search(ESCAPE_START);
    at >= 0;
    at = rest.search(ESCAPE_START)
  ) {
    const escape = readEscape(rest, at);
    if (!escape) return undefined;
    value += rest.slice(0, at) + String.fromCodePoint(escape.code);
    rest = rest.slice(escape.end);
  }
  return value + rest;
}

/** The code point that is escaped at `text[at]`, if any, and its end. */
function readEscape(
  text: string,
  at: number,
): { code: number; end: number } | undefined {
  const mark = text.charCodeAt(at);
  for (const { first, last, lead, digits } of ESCAPES) {
    if (lead.charCodeAt(0) !== mark || !text.startsWith(lead, at)) continue;
    // The bits above its digits are the same for all of a run. A character that
    // is no digit gives -1, and so a negative code.
    let code = first >> DIGIT_BITS * digits;
    const end = at + lead.length + digits;
    for (let i = end - digits; i < end; i++) {
      code = code << DIGIT_BITS | BASE64_SORTED.indexOf(text[i]);
    }
    if (code >= first && code <= last) return { code, end };
  }
}

/**
 * The text of a field that holds `escaped`. It is never empty, so that `null`
 * can sort below it. In descending order `HIGH` closes it, so that a string
 * comes after the longer ones that start with it.
 */
export function textInOrder(escaped: string, descending: boolean): string {
  return descending ? mirror(escaped, ALPHABET) + HIGH : escaped || LOW;
}

/** What {@linkcode textInOrder} writes as `text`, if anything. */
export function readInOrder(
  text: string,
  descending: boolean,
): string | undefined {
  if (!descending) return text === LOW ? "" : text || undefined;
  return text.endsWith(HIGH) ? mirror(text.slice(0, -1), ALPHABET) : undefined;
}
