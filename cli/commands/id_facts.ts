// `xenc id -d`: an ID's kind, its time and its UUID.

import { formatUuid, isUuid, parseUuid } from "@x/id";
import { parseTypeid, timeOf, ulidToUuid } from "@x/id/time";
import { DecodeError } from "@x/radix";
import { Failure } from "../host/failure.ts";
import { readUnquoted } from "./values.ts";

const ULID_LENGTH = 26;

/** Only a UUID with the variant of RFC 9562 has a version. */
const VERSION = /^.{14}([1-8]).{4}[89ab]/;

function kindAndUuid(id: string): [kind: string, uuid: string] {
  if (id.includes("_")) return ["typeid", parseTypeid(id).uuid];
  if (id.length === ULID_LENGTH) return ["ulid", ulidToUuid(id)];
  if (!id.includes("-") && !isUuid(id)) {
    throw new Failure("Cannot decode the ID: it is no UUID, ULID or TypeID");
  }
  const uuid = formatUuid(parseUuid(id));
  const version = VERSION.exec(uuid)?.[1];
  return [version ? `uuidv${version}` : "uuid", uuid];
}

/** The time in a valid `id`, or a hyphen if its kind holds none. */
function timeIn(id: string): string {
  try {
    return new Date(timeOf(id)).toISOString();
  } catch (error) {
    if (error instanceof DecodeError) return "-";
    throw error;
  }
}

/** The line of `xenc id -d`. */
export function describeId(text: string): string {
  return readUnquoted(text, (id) => {
    const [kind, uuid] = kindAndUuid(id);
    return `${kind} ${timeIn(id)} ${uuid}`;
  });
}
