// `xenc bech32` and `xenc bech32m`.

import * as library from "@x/bech32";
import { DecodeError } from "@x/radix";
import { SPACE } from "@x/radix/kit";
import { UsageError } from "../../host/failure.ts";
import type { FramedFormat } from "./format.ts";

type Variant = "bech32" | "bech32m";

// Cardano's addresses, Lightning's invoices and others pass the 90 characters
// of BIP 173.
const ANY_LENGTH = { limit: Infinity };

/** The prefixes of Bitcoin's and Litecoin's networks, which use SegWit. */
const SEGWIT = ["bc", "tb", "bcrt", "ltc", "tltc"];

/** The result of `read`, or `undefined` if it refuses its text. */
function ifValid<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
}

/**
 * The bytes of a text. A SegWit address has a version in its first five bits,
 * and its bytes, the witness program, start after them.
 */
function bytesOf(name: Variant, text: string): Uint8Array {
  const { decode, decodeWords } = library[name];
  const { prefix } = decodeWords(text, ANY_LENGTH);
  const program = ifValid(() => library.decodeSegwit(text).program);
  if (program && SEGWIT.includes(prefix)) return program;
  const bytes = ifValid(() => decode(text, ANY_LENGTH).bytes) ?? program;
  if (bytes) return bytes;
  throw new DecodeError(
    `Cannot decode ${name}: the checksum is right, but the data is not whole bytes (decodeWords in @x/bech32 reads it)`,
    "length",
  );
}

function variant(name: Variant, other: Variant): FramedFormat {
  const { encode } = library[name];
  return {
    name,
    skipped: new RegExp(SPACE, "g"),
    encoder({ prefix }, warn): (bytes: Uint8Array) => string {
      if (prefix === undefined) {
        throw new UsageError(
          `Cannot encode ${name} without a prefix: give --prefix P, or -d to decode`,
        );
      }
      encode(prefix, [], ANY_LENGTH); // refuses a bad prefix before any reading
      if (SEGWIT.includes(prefix.toLowerCase())) {
        warn(
          "this is no SegWit address, though its prefix is one's: send no coins to it (use encodeSegwit in @x/bech32)",
        );
      }
      return (bytes) => encode(prefix, bytes, ANY_LENGTH);
    },
    decode(text, mode): Uint8Array {
      const upper = text.search(/[A-Z]/);
      if (mode === "strict" && upper >= 0) {
        throw new DecodeError(
          `Cannot decode ${name}: strict mode takes no upper case, as at index ${upper} (use --mode standard)`,
          "character",
          upper,
        );
      }
      if (ifValid(() => library[other].decodeWords(text, ANY_LENGTH))) {
        throw new DecodeError(
          `Cannot decode ${name}: the checksum is that of ${other} (use xenc ${other} -d)`,
          "checksum",
        );
      }
      return bytesOf(name, text);
    },
  };
}

/** Bech32, as BIP 173 has it. */
export const bech32: FramedFormat = variant("bech32", "bech32m");

/** Bech32m, as BIP 350 has it. */
export const bech32m: FramedFormat = variant("bech32m", "bech32");
