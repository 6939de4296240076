// Escapes that stand for one character: those of JSON, and those of URLs.

import { type Rewrite, rewriter } from "../rewrite.ts";
import type { Wrapper } from "./wrapper.ts";

function escapes(name: string, rewrite: Rewrite): Wrapper {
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
          // it is, it is refused. Under -i, the "%" alone is likely the garbage.
          const unsure = traits.family === "hex" || ignoreGarbage;
          if (unsure && /[a-z\d]/i.test(character)) return escape;
          onUnwrap?.(wrapper);
          return character;
        },
      }),
  };
  return wrapper;
}

/** `\/`, `\n` and `\u003d`, also with the backslashes of JSON inside JSON. */
export const jsonEscapes: Wrapper = escapes("JSON escapes", {
  sign: "\\",
  pattern: /\\{1,4}(?:[/nrt]|u[\da-fA-F]{4})/g,
  unfinished: /\\{1,4}(?:u[\da-fA-F]{0,3})?$/,
  change: (escape) => JSON.parse(`"${escape.replace(/^\\+/, "\\")}"`),
});

/** `%2B` and `%3D`. No format has a symbol beyond ASCII. */
export const percentEscapes: Wrapper = escapes("percent escapes", {
  sign: "%",
  pattern: /%[0-7][\da-f]/gi,
  unfinished: /%[0-7]?$/,
  change: decodeURIComponent,
});
