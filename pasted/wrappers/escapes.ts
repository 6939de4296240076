// Escapes that stand for one character: those of JSON, URLs and XML.

import { type Rewrite, rewriter } from "../rewrite.ts";
import type { Wrapper } from "./wrapper.ts";

function escaping(name: string, rewrite: Rewrite): Wrapper {
  const wrapper: Wrapper = {
    name,
    signs: rewrite.sign,
    nests: true,
    open: (next, { traits, ignoreGarbage, onUnwrap }) =>
      rewriter(next, {
        ...rewrite,
        change(escape): string {
          const character = rewrite.change(escape);
          // As hex, "%61%62" could mean the bytes 61 62 or the byte ab. Left as
          // it is, it is refused. Amid garbage, the "%" alone is likely that.
          const unsure = traits.family === "hex" || ignoreGarbage;
          if (unsure && /[a-z\d]/i.test(character)) return escape;
          onUnwrap(wrapper);
          return character;
        },
      }),
  };
  return wrapper;
}

/** `\/`, `\n` and `\u003d`, also with the backslashes of JSON inside JSON. */
export const jsonEscapes: Wrapper = escaping("JSON escapes", {
  sign: "\\",
  pattern: /\\{1,4}(?:[/nrt]|u[\da-fA-F]{4})/g,
  unfinished: /\\{1,4}(?:u[\da-fA-F]{0,3})?$/,
  change: (escape) => JSON.parse(`"${escape.replace(/^\\+/, "\\")}"`),
});

/** `%2B` and `%3D`. No format has a symbol beyond ASCII. */
export const percentEscapes: Wrapper = escaping("percent escapes", {
  sign: "%",
  pattern: /%[0-7][\da-f]/gi,
  unfinished: /%[0-7]?$/,
  change: decodeURIComponent,
});

/** `&#13;` and `&#x2B;`, as XML and HTML have them. */
export const characterReferences: Wrapper = escaping("character references", {
  sign: "&",
  pattern: /&#(?:0{0,4}\d{1,3}|x0{0,4}[\da-f]{1,2});/gi,
  unfinished: /&(?:#x?[\da-f]{0,7})?$/i,
  change: (escape) => String.fromCharCode(Number(`0${escape.slice(2, -1)}`)),
});
