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
import { optionOf } from "./options.ts";
import { nextUuidv7 } from "./sequence.ts";
import { parseUuid, writeUuids } from "./uuid.ts";

const NAME = "a TypeID";
const MAKING = "make a TypeID";
const DECODING = "decode a TypeID";
const SYMBOLS = "0123456789abcdefghjkmnpqrstvwxyz";
const TABLES = /* @__PURE__ */ digitTables(SYMBOLS);
const PREFIX = /^[a-z]([a-z_]{0,61}[a-z])?$/;
const RULE = 'a prefix is up to 63 of a-z and "_", with a letter at each end';

// A TypeID has at most 90 characters, so a long text is not searched to its end.
const LAST_SEARCHED = 999;

function checkPrefix(prefix: string, task: string): void {
  if (typeof prefix !== "string") {
    throw new TypeError(`Cannot ${task}: the prefix must be a string`);
  }
  if (prefix && !PREFIX.test(prefix)) {
    throw new RangeError(`Cannot ${task}: ${RULE}`);
  }
}

/** What stands before the digits. */
function headFor(prefix: string): string {
  checkPrefix(prefix, MAKING);
  return prefix && prefix + "_";
}

/** The prefix, which must be `expected` if that is given, and the bytes. */
export function readTypeid(
  text: string,
  expected?: string,
): { prefix: string; bytes: Uint8Array } {
  checkText(text, NAME);
  const underscore = text.lastIndexOf("_", LAST_SEARCHED);
  const prefix = underscore < 0 ? "" : text.slice(0, underscore);
  if (underscore >= 0 && !PREFIX.test(prefix)) {
    throw toError(NAME, new Fault("prefix", "the prefix is bad", 0, RULE));
  }
  if (expected !== undefined && prefix !== expected) {
    const wanted = expected ? `the prefix "${expected}"` : "no prefix";
    throw toError(NAME, new Fault("prefix", `expected ${wanted}`, 0));
  }
  return {
    prefix,
    bytes: orThrow(NAME, read128(TABLES(STRICT), text, underscore + 1)),
  };
}

/**
 * A new TypeID: `prefix`, an underscore, and a UUIDv7. `time` is as in `uuidv7`.
 *
 * @throws {RangeError} Unless the prefix is up to 63 of `a-z` and `_`, with a
 * letter at each end.
 *
 * @example
 * ```ts
 * import { parseTypeid, typeid } from "@x/id/time";
 * import assert from "node:assert/strict";
 *
 * assert.equal(parseTypeid(typeid("user")).prefix, "user");
 * ```
 */
export function typeid(
  prefix = "",
  options?: { time?: number | Date } | number,
): string {
  const time = optionOf(options, "time", MAKING, arguments.length);
  return headFor(prefix) + write128(SYMBOLS, nextUuidv7(time));
}

/** The TypeID of a UUID of any version. */
export function formatTypeid(prefix: string, uuid: string): string {
  return headFor(prefix) + write128(SYMBOLS, parseUuid(uuid));
}

/**
 * The prefix, which may be empty, and the UUID of a TypeID.
 *
 * @throws {DecodeError} For other text; `"prefix"` if `options.prefix` is given
 * and the text has another.
 */
export function parseTypeid(
  text: string,
  options?: { prefix?: string } | number,
): { prefix: string; uuid: string } {
  const expected = optionOf(options, "prefix", DECODING, arguments.length);
  if (expected !== undefined) checkPrefix(expected, DECODING);
  const { prefix, bytes } = readTypeid(text, expected);
  return { prefix, uuid: writeUuids(bytes) };
}
