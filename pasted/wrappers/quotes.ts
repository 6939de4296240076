// Quotes, as JSON, a REPL or source code has them around a text.

import { atStart } from "../stage.ts";
import { parser, type Rule } from "./grammar.ts";
import { HEAD_LENGTH, type Wrapper } from "./wrapper.ts";

function data(match: RegExp, to?: string): Rule {
  return { match, give: (text) => text, to };
}

/** Whether `text` is short enough to be seen whole, and has quotes at its ends. */
export function isQuoted(text: string): boolean {
  return text.length < HEAD_LENGTH && /^\s*b?(["'`])[^]*\1[\s,;]*$/.test(text);
}

/** Strings between a `pair` of quotes. Each of them makes a line. */
function enclosure(name: string, pair: string, opening: RegExp): Wrapper {
  const [opener, closer] = pair;
  const fault = "text follows the closing quote";
  const start = [{ match: new RegExp(opening, "iy"), to: "inside" }];
  const inside = [
    data(new RegExp(`[^${closer}]+`, "y")),
    { match: /[^]/y, to: "between" },
  ];
  const between = [
    { match: /[\s,;+]+/y },
    { match: new RegExp(`[${opener}]`, "y"), give: () => "\n", to: "inside" },
  ];
  const garbage = [...between, data(/[^]/y, "inside")];
  return {
    name,
    noun: `a pair of ${name}`,
    nests: true,
    recognises: (head, { traits }) =>
      opening.test(head) &&
      (!traits.symbols.has(opener) || (isQuoted(head) && "maybe")),
    open: (next, { ignoreGarbage, isCut }) =>
      parser(next, {
        start: { rules: start, fault },
        inside: { rules: inside, fault, final: ignoreGarbage || isCut },
        between: {
          rules: ignoreGarbage ? garbage : between,
          fault,
          final: true,
        },
      }),
  };
}

/** A string in any kind of quotes, perhaps after the `b` of Python's bytes. */
export const quotes: readonly Wrapper[] = [
  enclosure("quotes", '""', /^\s{0,256}b?"/),
  enclosure("quotes", "''", /^\s{0,256}b?'/),
  enclosure("quotes", "``", /^\s{0,256}`/),
  enclosure("quotes", "\u201c\u201d", /^\s{0,256}\u201c/),
  enclosure("quotes", "\u2018\u2019", /^\s{0,256}\u2018/),
];

/** The `url(…)` that a style sheet has around a data URL. */
export const cssUrl: Wrapper = {
  ...enclosure("url()", "()", /^\s{0,256}url\((?=\s{0,256}["']?data:)/i),
  holds: ["base64"],
};

const SQL_MARK = /^\s*(?:[xE](?=['"])|\\{1,2}x(?=[\da-f]{2}))/i;

/** SQL's `X'6f61'`, and PostgreSQL's `\x6f61` and `E'\\x6f61'`. */
export const sqlLiteral: Wrapper = {
  name: "SQL literal",
  holds: ["hex"],
  nests: true,
  recognises: (head) => SQL_MARK.test(head),
  open: (next) =>
    atStart(next, (head) => head.slice(SQL_MARK.exec(head.text)![0].length)),
};
