// Bech32 of any length, and the SegWit addresses among it.

import * as library from "@x/bech32";
import type { Bytes } from "@x/radix";
import { Fault, toError } from "@x/radix/kit";
import { type FramedFormat, ifValid } from "../format.ts";

type Variant = "bech32" | "bech32m";

// Cardano's addresses, Lightning's invoices and others pass the 90 characters
// of BIP 173.
const ANY_LENGTH = { limit: Infinity };

const NO_ADDRESS =
  "the prefix is SegWit's, but the text is no valid address: its version, its length or its kind of checksum is wrong";

/** Whether `prefix` is that of a network of Bitcoin or Litecoin. */
export function isSegwitPrefix(prefix: string): boolean {
  return /^(?:bc|tb|bcrt|t?ltc)$/i.test(prefix);
}

/**
 * A SegWit address has a version in its first five bits, and its bytes, the
 * witness program, start after them.
 */
function bytesOf(
  name: Variant,
  text: string,
  warn?: (reason: string) => void,
): Bytes {
  const { decode, decodeWords } = library[name];
  const { prefix, words } = decodeWords(text, ANY_LENGTH);
  const isSegwit = isSegwitPrefix(prefix);
  const program = ifValid(() => library.decodeSegwit(text).program);
  if (program && isSegwit) return program;
  if (isSegwit) warn?.(NO_ADDRESS);
  const bytes = ifValid(() => decode(text, ANY_LENGTH).bytes) ?? program;
  if (bytes) return bytes;
  const reason = isSegwit
    ? NO_ADDRESS
    : `the text has a valid checksum, but its ${words.length} words of 5 bits are not whole bytes`;
  throw toError(name, new Fault("length", reason));
}

function isValid(name: Variant, text: string): boolean {
  return !!ifValid(() => library[name].decodeWords(text, ANY_LENGTH));
}

function variant(name: Variant): FramedFormat {
  const other = name === "bech32" ? "bech32m" : "bech32";
  return {
    name,
    hasFrame: true,
    // A prefix may hold any character, even a quote.
    symbolsIn: (head) =>
      /["'`%\\]/.test(head) && isValid(name, head.replace(/\s/g, ""))
        ? head.trim()
        : "",
    decode(text, options, warn): Bytes {
      const upper = options?.mode === "strict" ? text.search(/[A-Z]/) : -1;
      if (upper >= 0) {
        const reason = "strict mode takes no upper case";
        throw toError(name, new Fault("character", reason, upper));
      }
      if (isValid(other, text)) {
        const reason = `the checksum is that of ${other}, so decode it as that`;
        throw toError(name, new Fault("checksum", reason));
      }
      return bytesOf(name, text, warn);
    },
  };
}

/** Bech32, as BIP 173 has it. A SegWit address gives its program. */
export const bech32: FramedFormat = /* @__PURE__ */ variant("bech32");

/** Bech32m, as BIP 350 has it. A SegWit address gives its program. */
export const bech32m: FramedFormat = /* @__PURE__ */ variant("bech32m");
