// `xenc multibase`.

import { decode, encode, type MultibaseName } from "@x/multibase";
import { UsageError } from "../../host/failure.ts";
import { MAX_BYTES } from "../formats.ts";
import type { FramedFormat } from "./format.ts";

const LIMIT = { maxBytes: MAX_BYTES };

/** Text whose first character names its format. */
export const multibase: FramedFormat = {
  name: "multibase",
  encoder({ base }): (bytes: Uint8Array) => string {
    if (base === undefined) {
      throw new UsageError(
        "Cannot encode multibase without a base: give one, as in --base base58btc, or -d to decode",
      );
    }
    const name = base as MultibaseName;
    encode(name, []); // refuses an unknown name before any reading
    return (bytes) => encode(name, bytes, LIMIT);
  },
  decode: (text, mode) => decode(text, { ...LIMIT, mode }).bytes,
};
