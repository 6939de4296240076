// Bytes as source code has them: an array of `0x6f`, or a string of `\x6f`.

import { parser, type Rule, type State } from "./grammar.ts";
import type { Wrapper } from "./wrapper.ts";

const COMMENT: Rule = { match: /(?:\/\/|#).{0,4000}|\/\*[^]{0,4000}?\*\//y };

// What C, Go, Java, Python or Rust has before an array's first item: nothing,
// or a declaration, which holds no items and ends as one of these does.
const DECLARATION =
  /(?:(?!0x\w{1,32}\s{0,256},)[^{]){0,1024}?(?:[=\](!&]|byte)/;
const FIRST_ITEM =
  /\s*(?:\/\/.*\n\s*|\/\*.*?\*\/\s*)?(?:\(byte\) ?)?0x\w{1,32}\s{0,256}(?:[,}/]|\](?!\s*=)|$)/;
const ARRAY_START = new RegExp(
  `^(?:${DECLARATION.source})??\\s{0,256}[{[](?=${FIRST_ITEM.source})`,
  "iy",
);
const LIST_START = /^\s{0,256}(?=0x[\da-f]+\s*,)/iy;

const NOT_A_BYTE = "an item of the array is not one byte in hex, like 0x6f";
const ITEMS: readonly Rule[] = [
  // Many plain items at once, for speed.
  {
    match: /(?:0x[\da-f]{2},\s{0,16}){1,128}/iy,
    give: (items) => items.replace(/0x|[,\s]+/gi, ""),
  },
  {
    match: /(?:\(byte\) ?)?(?:0x[\da-f]{1,2}|0)(?:_?u8|u)?(?![\w.])/iy,
    give: (item) => (/x([\da-f]+)/i.exec(item)?.[1] ?? "").padStart(2, "0"),
  },
  { match: /[\s,]{1,256}/y },
  { match: /(?=# *(?:if|ifn?def|elif|else|endif|include)\b)/y, to: "macro" },
  COMMENT,
];

const ARRAY: Record<string, State> = {
  start: {
    rules: [
      { match: ARRAY_START, to: "bracketed" },
      { match: LIST_START, to: "bare" },
    ],
    fault: NOT_A_BYTE,
  },
  bare: { rules: ITEMS, fault: NOT_A_BYTE, final: true },
  bracketed: {
    rules: [...ITEMS, { match: /[}\]]/y, to: "after" }],
    fault: NOT_A_BYTE,
  },
  macro: { rules: [], fault: "a preprocessor line decides the array's items" },
  after: {
    rules: [
      { match: /[\s;,)]{1,256}/y },
      { match: /[\w ]{1,256}_len = \d{1,20}/iy }, // as `xxd -i` writes it
      COMMENT,
    ],
    fault: "text follows the array",
    final: true,
  },
};

/** `{ 0x6f, 0x61 };`, with or without its brackets and its declaration. */
export const cArray: Wrapper = {
  name: "C array",
  holds: ["hex"],
  recognises: (head) =>
    head.search(ARRAY_START) === 0 || head.search(LIST_START) === 0,
  open: (next) => parser(next, ARRAY),
};

const STRING_START =
  /^\s{0,256}(?:[\w *[\]]{1,256}=[\s(]{0,256})?(?=[b$]["']\\x|["']?\\x(?![\da-fA-F]{3}))/y;
const ESCAPES: Rule = {
  match: /(?:\\x[\da-fA-F]{2}){1,512}/y,
  give: (escapes) => escapes.replaceAll("\\x", ""),
};

// Between quotes even a space is a byte, so nothing but escapes may pass.
const NOT_AN_ESCAPE = "a part of the string is not an escape like \\x6f";

function quoted(quote: RegExp): State {
  return {
    rules: [ESCAPES, { match: /\\\r?\n/y }, { match: quote, to: "between" }],
    fault: NOT_AN_ESCAPE,
  };
}

const STRING: Record<string, State> = {
  start: {
    rules: [
      { match: new RegExp(`${STRING_START.source}(?=\\\\)`, "y"), to: "bare" },
      { match: STRING_START, to: "between" },
    ],
    fault: NOT_AN_ESCAPE,
  },
  bare: {
    rules: [ESCAPES, { match: /\s{1,256}/y }],
    fault: NOT_AN_ESCAPE,
    final: true,
  },
  between: {
    rules: [
      { match: /[b$]?"/y, to: "double" },
      { match: /[b$]?'/y, to: "single" },
      { match: /[\s+;,)\\]{1,256}/y },
      COMMENT,
    ],
    fault: "text follows the string",
    final: true,
  },
  double: quoted(/"/y),
  single: quoted(/'/y),
};

/** `\x6f\x61`, bare or in one string after another. */
export const stringEscapes: Wrapper = {
  name: "string escapes",
  holds: ["hex"],
  recognises: (head) => head.search(STRING_START) === 0,
  open: (next) => parser(next, STRING),
};
