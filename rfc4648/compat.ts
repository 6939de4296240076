/**
 * A drop-in for the npm package rfc4648, version 1: change the import, keep the calls.
 *
 * @example
 * ```ts
 * import { base32 } from "@x/rfc4648/compat";
 * import assert from "node:assert/strict";
 *
 * assert.equal(base32.stringify([251, 255], { pad: false }), "7P7Q");
 * assert.deepEqual(base32.parse("7P7Q===="), Uint8Array.of(251, 255));
 * ```
 *
 * @module
 */

import { bitCodec, type Bytes, type Codec } from "@x/radix";
import { badAlphabet, checkText, decodeWith, formatOf } from "@x/radix/kit";
import { base16 as upperHex } from "./base16.ts";
import * as five from "./base32.ts";
import * as six from "./base64.ts";

export { DecodeError } from "@x/radix";

/** A custom alphabet: `chars` holds a symbol for each value of `bits` bits. */
export interface Encoding {
  /** Bits in a symbol. */
  bits: number;
  /** The symbols. */
  chars: string;
}

/** Options for `parse`. */
export interface ParseOptions {
  /** Accepts any count of padding; in base32, also lower case and `0 1 8`. */
  loose?: boolean;
  /** The constructor of the result, called with its length. */
  out?: new (size: number) => { [index: number]: number };
}

/** Options for `stringify`. */
export interface StringifyOptions {
  /** Whether to write padding, as by default. */
  pad?: boolean;
}

/** rfc4648's functions for one format. */
export interface CompatCodec {
  /** Reads `text`, or throws a `SyntaxError`. */
  parse(text: string, options?: ParseOptions): Bytes;
  /** Writes numbers, taken modulo 256, as text. */
  stringify(data: ArrayLike<number>, options?: StringifyOptions): string;
}

/** One format in its two forms. */
interface Forms {
  padded: Codec;
  bare: Codec;
  /** Turns the other spellings that the format allows into its own. */
  respell?(text: string, options: ParseOptions): string;
  /** Whether `=` is in the alphabet. */
  padIsSymbol?: boolean;
}

function adapt({ padded, bare, respell, padIsSymbol }: Forms): CompatCodec {
  return {
    parse(text: string, { loose, out }: ParseOptions = {}): Bytes {
      checkText(text, padded.name);
      text = respell?.(text, { loose }) ?? text;
      let end = text.length;
      while (loose && !padIsSymbol && text[end - 1] === "=") end--;
      const { decoder } = formatOf(loose ? bare : padded, "parse");
      const bytes = decodeWith(decoder, text.slice(0, end), {
        mode: "strict",
      });
      if (!out) return bytes;
      const result = new out(bytes.length);
      for (let i = 0; i < bytes.length; i++) result[i] = bytes[i];
      return result as Bytes;
    },
    stringify(
      data: ArrayLike<number>,
      { pad = true }: StringifyOptions = {},
    ): string {
      const bytes = data instanceof Uint8Array ? data : Uint8Array.from(data);
      return (pad ? padded : bare).encode(bytes);
    },
  };
}

/** Stops at a character beyond ASCII: "ß" is a fault, and must not become "SS". */
function toUpper(text: string): string {
  const end = text.search(/[\x80-\uffff]|$/);
  return text.slice(0, end).toUpperCase() + text.slice(end);
}

function asTyped(text: string, { loose }: ParseOptions): string {
  if (!loose) return text;
  return toUpper(text).replace(/0/g, "O").replace(/1/g, "L").replace(/8/g, "B");
}

/** Hex: written in upper case, read in either. */
export const base16: CompatCodec = /* @__PURE__ */ adapt({
  padded: upperHex,
  bare: upperHex,
  respell: toUpper,
});
/** Base32. */
export const base32: CompatCodec = /* @__PURE__ */ adapt({
  padded: five.base32,
  bare: five.base32nopad,
  respell: asTyped,
});
/** Base32hex. */
export const base32hex: CompatCodec = /* @__PURE__ */ adapt({
  padded: five.base32hex,
  bare: five.base32hexnopad,
});
/** Base64. */
export const base64: CompatCodec = /* @__PURE__ */ adapt({
  padded: six.base64,
  bare: six.base64nopad,
});
/** Base64url, padded by default. */
export const base64url: CompatCodec = /* @__PURE__ */ adapt({
  padded: six.base64url,
  bare: six.base64urlnopad,
});

let customs: WeakMap<Encoding, CompatCodec> | undefined;

function custom(encoding: Encoding): CompatCodec {
  customs ??= new WeakMap();
  let known = customs.get(encoding);
  if (!known) {
    const symbols = [...encoding.chars].slice(0, 2 ** encoding.bits);
    if (symbols.length !== 2 ** encoding.bits) {
      throw badAlphabet(
        `${encoding.bits} bits need ${2 ** encoding.bits} symbols`,
      );
    }
    const bare = bitCodec(symbols);
    const padIsSymbol = symbols.includes("=");
    // Padding with a symbol could not be read back, so there is none then.
    const padded = padIsSymbol ? bare : bitCodec(symbols, { padding: "=" });
    known = adapt({ padded, bare, padIsSymbol });
    customs.set(encoding, known);
  }
  return known;
}

/** The same two functions for a custom alphabet. */
export const codec: {
  parse(text: string, encoding: Encoding, options?: ParseOptions): Bytes;
  stringify(
    data: ArrayLike<number>,
    encoding: Encoding,
    options?: StringifyOptions,
  ): string;
} = {
  parse: (text, encoding, options) => custom(encoding).parse(text, options),
  stringify: (data, encoding, options) =>
    custom(encoding).stringify(data, options),
};
