// Escapes that stand for one character: those of JSON, URLs and XML.

import { type Rewrite, rewriter } from "../rewrite.ts";
import type { Wrapper } from "./wrapper.ts";

const KINDS: Readonly<Record<string, Rewrite>> = {
  // `\/`, `\n` and `\u003d`, also with the backslashes of JSON inside JSON.
  "JSON escapes": {
    sign: "\\",
    pattern: /\\{1,4}(?:[/nrt]|u[\da-fA-F]{4})/g,
    unfinished: /\\{1,4}(?:u[\da-fA-F]{0,3})?$/,
    change: (escape) => JSON.parse(`"${escape.replace(/^\\+/, "\\")}"`),
  },
  // `%2B` and `%3D`. No format has a symbol beyond ASCII.
  "percent escapes": {
    sign: "%",
    pattern: /%[0-7][\da-f]/gi,
    unfinished: /%[0-7]?$/,
    change: decodeURIComponent,
  },
  // `&#13;` and `&#x2B;`.
  "character references": {
    sign: "&",
    pattern: /&#(?:0{0,4}\d{1,3}|x0{0,4}[\da-f]{1,2});/gi,
    unfinished: /&(?:#x?[\da-f]{0,7})?$/i,
    change: (escape) => String.fromCharCode(Number(`0${escape.slice(2, -1)}`)),
  },
};

/** Whether `text` has the sign of any kind of escape. */
export function mayBeEscaped(text: string): boolean {
  return Object.values(KINDS).some(({ sign }) => text.includes(sign));
}

/** Each kind of escape whose sign is no symbol, wherever it stands. */
export const escapes: Wrapper = {
  name: "escapes",
  nests: true,
  open: (last, { traits, ignoreGarbage, wrappers }) =>
    Object.entries(KINDS).reduceRight((next, [name, kind]) => {
      const change = (escape: string): string => {
        const character = kind.change(escape);
        // As hex, "%61%62" could mean the bytes 61 62 or the byte ab, so it is
        // left to be refused. Amid garbage, the "%" alone is likely that.
        const unsure = traits.family === "hex" || ignoreGarbage;
        if (unsure && /[a-z\d]/i.test(character)) return escape;
        wrappers.add(name);
        return character;
      };
      const isSymbol = traits.symbols.has(kind.sign);
      return isSymbol ? next : rewriter(next, { ...kind, change });
    }, last),
};
