// Integrity strings, as lock files and HTML have them: `sha512-` and a digest.

import { TextFault } from "../stage.ts";
import { byLine } from "./by_line.ts";
import type { Wrapper } from "./wrapper.ts";

const DIGEST_BYTES: Readonly<Record<string, number>> = {
  md5: 16,
  sha1: 20,
  sha224: 28,
  sha256: 32,
  sha384: 48,
  sha512: 64,
};

const HASH = `(${Object.keys(DIGEST_BYTES).join("|")})-`;
const START = new RegExp(`^\\s*(?:integrity:? +)?${HASH}[^\\\\%]*$`, "i");
const WHOLE = new RegExp(`^${HASH}(([\\w+/-]*)=*)(?:\\?.*)?$`, "i");

/** One or more digests, each after the name of its hash. */
export const integrity: Wrapper = {
  name: "integrity string",
  holds: "base64",
  signs: "-",
  recognises: (head) => START.test(head),
  open: (next) =>
    byLine((line) => {
      for (const { 0: word, index } of line.text.matchAll(/\S+/g)) {
        if (/^integrity:?$/.test(word)) continue;
        const [, hash, digest, symbols] = WHOLE.exec(word) ?? [];
        if (!hash) {
          const what = "a word is no integrity string";
          throw new TextFault(what, line.place(index), "give those alone");
        }
        const bytes = DIGEST_BYTES[hash.toLowerCase()];
        const due = Math.ceil(bytes * 4 / 3);
        if (symbols.length !== due) {
          throw new TextFault(
            `the digest in an integrity string has ${symbols.length} symbols, not the ${due} of its hash,`,
            line.place(index),
          );
        }
        const start = index + hash.length + "-".length;
        next.write(line.slice(start, start + digest.length));
        next.end();
      }
    }),
};
