// Writes the formats whose text holds more than the bytes. `@x/pasted` reads
// them.

import * as bech32s from "@x/bech32";
import { encode, type MultibaseName } from "@x/multibase";
import { isSegwitPrefix } from "@x/pasted/framed";
import { UsageError } from "../host/failure.ts";
import type { MakeEncoder } from "./format.ts";
import { LIMIT } from "./limit.ts";

// Cardano's addresses, Lightning's invoices and others pass the 90 characters
// of BIP 173.
const ANY_LENGTH = { limit: Infinity };

function bech32Variant(name: "bech32" | "bech32m"): MakeEncoder {
  const { encode } = bech32s[name];
  return ({ prefix }, warn) => {
    if (prefix === undefined) {
      throw new UsageError(
        `Cannot encode ${name} without a prefix: give --prefix P, or -d to decode`,
      );
    }
    encode(prefix, [], ANY_LENGTH); // refuses a bad prefix before any reading
    if (isSegwitPrefix(prefix.toLowerCase())) {
      warn(
        "this is no SegWit address, though its prefix is one's: send no coins to it (use encodeSegwit in @x/bech32)",
      );
    }
    return (data) => encode(prefix, data, ANY_LENGTH);
  };
}

/** Bech32, as BIP 173 has it. */
export const bech32: MakeEncoder = bech32Variant("bech32");

/** Bech32m, as BIP 350 has it. */
export const bech32m: MakeEncoder = bech32Variant("bech32m");

/** Text whose first character names its format. */
export const multibase: MakeEncoder = ({ base }) => {
  if (base === undefined) {
    throw new UsageError(
      "Cannot encode multibase without a base: give one, as in --base base58btc, or -d to decode",
    );
  }
  const name = base as MultibaseName;
  encode(name, []); // refuses an unknown name before any reading
  return (data) => encode(name, data, LIMIT);
};

/** A JSON Web Token can only be read. */
export const jwt: MakeEncoder = () => {
  throw new UsageError("Cannot encode jwt, since xenc signs nothing");
};
