// UUIDs, ULIDs and TypeIDs, whose bytes are their 128 bits. The last two have
// their spare bits in front, so no byte codec gives those.

import { parseUuid } from "@x/id";
import { parseTypeid, timeOf, ulidToUuid } from "@x/id/time";
import { DecodeError } from "@x/radix";
import { proseBits } from "./prose.ts";
import { attempt, CERTAIN, type Reading } from "./reading.ts";

/** Only RFC 9562's variant, whose fourth group starts with 8 to b, has versions. */
const UUID =
  /^[\da-f]{8}-[\da-f]{4}-(?:([1-8])[\da-f]{3}-[89ab]|[\da-f]{4}-[\da-f])[\da-f]{3}-[\da-f]{12}$/i;
/** A ULID of the years 2004 to 2109, whose first 6 bits are then as good as known. */
const ULID = /^0[1-3][0-9A-HJKMNP-TV-Z]{24}$/i;
/** Those that are left, and 7 to name the format. */
const ULID_BITS = 129;
const LONGEST_TYPEID = 90;

/** The reading of `text` as an ID, if it has the shape of one. */
export function readId(text: string): Reading | undefined {
  const id = (
    name: string,
    kind: string,
    uuid: string,
    bits: number,
  ): Reading => {
    const time = attempt(() => timeOf(text));
    let note = kind;
    if (typeof time === "number") {
      note += `, made at ${new Date(time).toISOString()}`;
    }
    if (uuid !== text) note += `, whose bits are the UUID ${uuid}`;
    return { name, evidence: "prefix", bytes: parseUuid(uuid), note, bits };
  };
  const [uuid, version] = UUID.exec(text) ?? [];
  const kind = version ? `a UUID of version ${version}` : "a UUID";
  if (uuid) return id("hex", kind, uuid, CERTAIN);
  if (ULID.test(text)) return id("ulid", "a ULID", ulidToUuid(text), ULID_BITS);
  if (text.length > LONGEST_TYPEID || !text.includes("_")) return;
  const typeid = attempt(() => parseTypeid(text));
  if (typeid instanceof DecodeError) return;
  const bits = proseBits(typeid.prefix) + ULID_BITS;
  return id("typeid", "a TypeID", typeid.uuid, bits);
}
