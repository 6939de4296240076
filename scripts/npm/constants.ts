// Works out the constants that are sums of others.
//
// A bundler drops an unused `const ROWS = 32`, but keeps `MOST + 1` and `MOST`
// in case the sum has an effect. In a chunk, that would cost every import bytes.

import { runInThisContext } from "node:vm";
import type { Plugin } from "rollup";

const CONSTANT = /^const ([A-Z][\w$]*) = (.+?);/gm;
const NAME = /\b[A-Z][\w$]*/g;
const ARITHMETIC = /^(0x[\da-f]+|[-\d_ ()+*/%<>|&])+$/;

/** `code`, with the value before each such sum, which becomes a comment. */
export function foldConstants(code: string): string {
  const values = new Map<string, number>();
  return code.replace(CONSTANT, (line, name: string, sum: string) => {
    const numbers = sum.replace(NAME, (other) => `(${values.get(other)})`);
    if (!ARITHMETIC.test(numbers)) return line;
    const value = runInThisContext(numbers);
    if (!Number.isSafeInteger(value)) return line;
    values.set(name, value);
    return sum.includes(" ") ? `const ${name} = ${value} /* ${sum} */;` : line;
  });
}

/** Does so in each chunk. No line moves, so the source map holds. */
export const FOLD_CONSTANTS: Plugin = {
  name: "fold constants",
  renderChunk: (code) => ({ code: foldConstants(code), map: null }),
};
