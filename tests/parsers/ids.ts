// IDs.

import {
  expandUuid,
  formatUuid,
  isUuid,
  parseUuid,
  shortenUuid,
  type UuidOptions,
} from "@x/id";
import { IdDecoder, IdEncoder } from "@x/id/bnid";
import { uuidv5 } from "@x/id/name";
import * as time from "@x/id/time";
import { same } from "../laws.ts";
import { pick, type Random, someBytes } from "../random.ts";
import { toHex } from "../reference.ts";
import { bytes, type Parser } from "./parser.ts";

const MICROSOFT = { byteOrder: "microsoft" } as const;
const BNID = { multihash: true, fixedBitLength: 256, expectedSize: 0 };

function uuid(random: Random): string {
  return toHex(bytes(random, 16)).replace(
    /(.{8})(.{4})(.{4})(.{4})/,
    "$1-$2-$3-$4-",
  );
}

/** Reads a UUID and writes it again, and holds `isUuid` to the same verdict. */
function rewriteUuid(text: string, options?: UuidOptions): string {
  let read = false;
  try {
    const bytes = parseUuid(text, options);
    read = true;
    return formatUuid(bytes);
  } finally {
    same(`isUuid of ${JSON.stringify(text)}`, isUuid(text, options), read);
  }
}

/** A parser of UUIDs that are spelled as `spell` has them. */
function spelledUuid(spell: (uuid: string) => string): Parser {
  return {
    sample: (random) => spell(uuid(random)),
    rewrite: (text) => spell(rewriteUuid(text)),
  };
}

export const IDS: Record<string, Parser> = {
  uuid: { sample: uuid, rewrite: rewriteUuid },
  strictUuid: {
    sample: uuid,
    rewrite: (text) => rewriteUuid(text, { mode: "strict" }),
    strict: true,
  },
  bracedUuid: spelledUuid((text) => `{${text.toUpperCase()}}`),
  urnUuid: spelledUuid((text) => `urn:uuid:${text}`),
  bareUuid: spelledUuid((text) => text.replaceAll("-", "")),
  guid: {
    sample: uuid,
    rewrite: (text) => formatUuid(parseUuid(text, MICROSOFT), MICROSOFT),
  },
  namespace: {
    sample: uuid,
    rewrite(text): string {
      const named = uuidv5("name", text);
      same("bytes name the same space", uuidv5("name", parseUuid(text)), named);
      return rewriteUuid(text);
    },
  },
  timeOfUuid: {
    // No ULID in real use starts with "f".
    sample: (random) =>
      uuid(random).replace(
        /^.(.{13}).(.{4})./,
        (_, start, kept) => `f${start}${pick(random, [1, 6, 7])}${kept}8`,
      ),
    rewrite(text): string {
      same("a time is whole", Number.isSafeInteger(time.timeOf(text)), true);
      return text;
    },
  },
  shortUuid: {
    sample: (random) => shortenUuid(uuid(random)),
    rewrite: (text) => shortenUuid(expandUuid(text)),
    strict: true,
  },
  ulid: {
    sample: (random) => time.uuidToUlid(uuid(random)),
    rewrite: (text) =>
      time.timeOf(text) < 0 ? "" : time.invertUlid(time.invertUlid(text)),
  },
  typeid: {
    sample: (random) =>
      time.formatTypeid(pick(random, ["", "a", "a_b"]), uuid(random)),
    rewrite: (text) =>
      time.formatTypeid(
        time.parseTypeid(text).prefix,
        time.parseTypeid(text).uuid,
      ),
    strict: true,
  },
  userTypeid: {
    sample: (random) => time.formatTypeid("user", uuid(random)),
    rewrite: (text) =>
      time.formatTypeid(
        "user",
        time.parseTypeid(text, { prefix: "user" }).uuid,
      ),
    strict: true,
  },
  bnid: {
    sample: (random) => new IdEncoder(BNID).encode(someBytes(random, 30)),
    rewrite: (text) =>
      new IdEncoder(BNID).encode(new IdDecoder(BNID).decode(text)),
  },
};
