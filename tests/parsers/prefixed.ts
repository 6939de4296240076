// Bytes behind a prefix.

import { bech32, bech32m, decodeSegwit, encodeSegwit } from "@x/bech32";
import * as multibase from "@x/multibase";
import { decodePem, encodePem } from "@x/rfc4648/pem";
import { pick, someBytes } from "../random.ts";
import { bytes, type Parser } from "./parser.ts";

export const PREFIXED: Record<string, Parser> = {
  bech32: {
    sample: (random) => bech32.encode("a1b", someBytes(random, 40)),
    rewrite: (text) =>
      bech32.encode(bech32.decode(text).prefix, bech32.decode(text).bytes),
  },
  bech32m: {
    sample: (random) =>
      bech32m.encodeWords(
        "?",
        bytes(random, random(60)).map((byte) => byte & 31),
      ),
    rewrite: (text) =>
      bech32m.encodeWords(
        bech32m.decodeWords(text).prefix,
        bech32m.decodeWords(text).words,
      ),
  },
  segwit: {
    sample: (random) => encodeSegwit("bc", random(17), bytes(random, 20)),
    rewrite: (text) =>
      encodeSegwit(
        ...Object.values(decodeSegwit(text)) as Parameters<typeof encodeSegwit>,
      ),
  },
  multibase: {
    sample: (random) =>
      multibase.encode(
        multibase.decode(pick(random, "079fFbBcCvVtThkKzZmMuU")).name,
        someBytes(random, 40),
      ),
    rewrite(text): string {
      const { name, bytes } = multibase.decode(text, { mode: "strict" });
      return multibase.encode(name, bytes);
    },
    strict: true,
  },
  pem: {
    sample: (random) =>
      Array.from(
        { length: 1 + random(2) },
        () =>
          encodePem(
            pick(random, ["", "A", "A-B C", "PGP MESSAGE"]),
            someBytes(random, 100),
          ),
      ).join(""),
    rewrite: (text) =>
      decodePem(text).map(({ label, bytes }) => encodePem(label, bytes))
        .join(""),
  },
};
