// TypeIDs: a prefix that names a type, an underscore, and a UUID in base 32.

import {
  checkText,
  digitTables,
  Fault,
  orThrow,
  STRICT,
  toError,
} from "@x/radix/kit";
import { read128, write128 } from "./base32.ts";
import { nextUuidv7 } from "./sequence.ts";
import { parseUuid, writeUuids } from "./uuid.ts";

const NAME = "a TypeID";
const SYMBOLS = "0123456789abcdefghjkmnpqrstvwxyz";
const TABLES = /* @__PURE__ */ digitTables(SYMBOLS);
const PREFIX = /^[a-z]([a-z_]{0,61}[a-z])?$/;
const RULE = 'a prefix is up to 63 of a-z and "_", with a letter at each end';

// A TypeID has at most 90 characters, so a long text is not searched to its end.
const LAST_SEARCHED = 999;

/** What stands before the digits. */
function headFor(prefix: string): string {
  if (typeof prefix !== "string") {
    throw new TypeError(`Cannot make ${NAME}: the prefix must be a string`);
  }
  if (prefix === "") return "";
  if (!PREFIX.test(prefix)) {
    throw new RangeError(`Cannot make ${NAME}: ${RULE}`);
  }
  return prefix + "_";
}

/** The prefix and bytes of a TypeID. */
export function readTypeid(
  text: string,
): { prefix: string; bytes: Uint8Array } {
  checkText(text, NAME);
  const underscore = text.lastIndexOf("_", LAST_SEARCHED);
  const prefix = underscore < 0 ? "" : text.slice(0, underscore);
  if (underscore >= 0 && !PREFIX.test(prefix)) {
    throw toError(NAME, new Fault("prefix", RULE, 0));
  }
  return {
    prefix,
    bytes: orThrow(NAME, read128(TABLES(STRICT), text, underscore + 1)),
  };
}

/**
 * A new TypeID: `prefix`, an underscore, and the next UUIDv7.
 *
 * @example
 * ```ts
 * import { parseTypeid, typeid } from "@x/id/time";
 * import assert from "node:assert/strict";
 *
 * assert.equal(parseTypeid(typeid("user")).prefix, "user");
 * ```
 */
export function typeid(prefix = ""): string {
  return headFor(prefix) + write128(SYMBOLS, nextUuidv7());
}

/** The TypeID of a UUID of any version. */
export function formatTypeid(prefix: string, uuid: string): string {
  return headFor(prefix) + write128(SYMBOLS, parseUuid(uuid));
}

/** The prefix, which may be empty, and the UUID of a TypeID. */
export function parseTypeid(text: string): { prefix: string; uuid: string } {
  const { prefix, bytes } = readTypeid(text);
  return { prefix, uuid: writeUuids(bytes) };
}
