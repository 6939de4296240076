// The text of a UUID of any version, and the bits that mark its version.

import { BASE16, type Bytes, type BytesLike } from "@x/radix";
import {
  binaryBytes,
  checkText,
  digitTables,
  Fault,
  foreign,
  lookUp,
  type Mode,
  modeOf,
  orThrow,
  pairCodes,
  scratchText,
  scratchView,
  STANDARD,
  STRICT,
} from "@x/radix/kit";
import { optionOf } from "./options.ts";

/** Options for reading a UUID. */
export interface UuidOptions {
  /**
   * `"strict"` reads only what {@linkcode formatUuid} writes. `"standard"`, the
   * default, also reads upper case, braces or `urn:uuid:` around the text, and
   * 32 digits with no hyphens.
   */
  mode?: "strict" | "standard";
}

/** Options for turning a UUID into its bytes, and back. */
export interface UuidBytesOptions {
  /**
   * `"microsoft"` is the order of a GUID's bytes in .NET, SQL Server and Active
   * Directory, where each of the first three groups is reversed. In `"rfc"`, the
   * default, the bytes stand as in the text.
   */
  byteOrder?: "rfc" | "microsoft";
}

/** The bytes in a UUID, and in every ID that sorts by time. */
export const UUID_BYTES = 16;
/** The characters in a UUID with its hyphens. */
export const UUID_LENGTH = 36;
/** The characters in a UUID without them. */
export const BARE_LENGTH = 32;

const NAME = "a UUID";
const HYPHEN = 0x2d;
const URN = "urn:uuid:";
const TABLES = /* @__PURE__ */ digitTables(BASE16, { foldCase: true });

// The version is the high half of one byte. The variant, which RFC 9562 fixes
// at binary 10, is the top of another.
const VERSION_AT = 6;
const VARIANT_AT = 8;
const VARIANT = 0b10;

/** Sets the version and variant of the UUID that starts at `bytes[start]`. */
export function stampUuid(bytes: Uint8Array, version: number, start = 0): void {
  bytes[start + VERSION_AT] = version << 4 | bytes[start + VERSION_AT] & 0x0f;
  bytes[start + VARIANT_AT] = VARIANT << 6 | bytes[start + VARIANT_AT] & 0x3f;
}

/** The version of a UUID. One of another variant has none. */
export function versionOf(bytes: Uint8Array): number | undefined {
  return bytes[VARIANT_AT] >> 6 === VARIANT
    ? bytes[VERSION_AT] >> 4
    : undefined;
}

/** Whether `options` ask for the byte order of a GUID. */
function isMicrosoft(
  options: UuidBytesOptions | number | undefined,
  task: string,
  count: number,
): boolean {
  const order = optionOf(options, "byteOrder", task, count) ?? "rfc";
  if (order === "rfc" || order === "microsoft") return order === "microsoft";
  throw new RangeError(
    `Cannot ${task}: byteOrder must be "rfc" or "microsoft"`,
  );
}

/** Turns either byte order into the other, in place. */
function reverseGroups(bytes: Bytes): Bytes {
  for (const [start, end] of [[0, 4], [4, 6], [6, 8]]) {
    bytes.subarray(start, end).reverse();
  }
  return bytes;
}

const HEX_PAIRS = /* @__PURE__ */ pairCodes(BASE16);

/** The texts of `count` UUIDs, up to 1,000, with nothing between them. */
export function writeUuids(bytes: Uint8Array, count = 1): string {
  const pairs = HEX_PAIRS();
  const codes = scratchView();
  const fourDigits = (from: number): number =>
    pairs[bytes[from]] << 16 | pairs[bytes[from + 1]];
  let at = 0;
  for (let from = 0; from < count * UUID_BYTES; from += UUID_BYTES) {
    codes.setInt32(at, fourDigits(from));
    codes.setInt32(at + 4, fourDigits(from + 2));
    codes.setUint8(at + 8, HYPHEN);
    codes.setInt32(at + 9, fourDigits(from + 4));
    codes.setUint8(at + 13, HYPHEN);
    codes.setInt32(at + 14, fourDigits(from + 6));
    codes.setUint8(at + 18, HYPHEN);
    codes.setInt32(at + 19, fourDigits(from + 8));
    codes.setUint8(at + 23, HYPHEN);
    codes.setInt32(at + 24, fourDigits(from + 10));
    codes.setInt32(at + 28, fourDigits(from + 12));
    codes.setInt32(at + 32, fourDigits(from + 14));
    at += UUID_LENGTH;
  }
  return scratchText(at);
}

/**
 * Writes 16 bytes as a UUID, in lower case. The bits are taken as they are: no
 * version is set or checked.
 *
 * @throws {RangeError} For any other count of bytes.
 *
 * @example
 * ```ts
 * import { formatUuid } from "@x/id";
 * import assert from "node:assert/strict";
 *
 * const bytes = new Uint8Array(16).fill(0xab);
 * assert.equal(formatUuid(bytes), "abababab-abab-abab-abab-abababababab");
 * ```
 */
export function formatUuid(
  bytes: Exclude<BytesLike, string>,
  options?: UuidBytesOptions | number,
): string {
  const task = `encode ${NAME}`;
  const microsoft = isMicrosoft(options, task, arguments.length);
  if (typeof bytes === "string") {
    throw new TypeError(
      `Cannot ${task}: expected 16 bytes, not a string (parseUuid reads text)`,
    );
  }
  // A second view of a short array would cost more than all the rest.
  const given = bytes instanceof Uint8Array ? bytes : binaryBytes(bytes, task);
  if (given.length !== UUID_BYTES) {
    throw new RangeError(
      `Cannot ${task}: it takes exactly 16 bytes, not ${given.length}`,
    );
  }
  if (microsoft) return writeUuids(reverseGroups(Uint8Array.from(given)));
  // A `Proxy` would run the caller's code while the shared buffer is in use.
  return writeUuids(ArrayBuffer.isView(given) ? given : Uint8Array.from(given));
}

/** Whether a hyphen stands before the digits of byte `index`. */
function startsGroup(index: number): boolean {
  return index === 4 || index === 6 || index === 8 || index === 10;
}

/** The bytes of the UUID that fills `text` from `start` to `end`. */
function readDigits(
  text: string,
  start: number,
  end: number,
  mode: Mode,
): Bytes | Fault {
  const hyphenated = end - start === UUID_LENGTH;
  const table = TABLES(mode);
  const bytes = new Uint8Array(UUID_BYTES);
  for (let index = 0, at = start; index < UUID_BYTES; index++, at += 2) {
    if (hyphenated && startsGroup(index)) {
      if (text.charCodeAt(at) !== HYPHEN) {
        return new Fault("character", 'expected "-"', at);
      }
      at++;
    }
    const high = lookUp(table, text, at);
    const low = lookUp(table, text, at + 1);
    if (high < 0) return foreign(text, at);
    if (low < 0) return foreign(text, at + 1);
    bytes[index] = high << 4 | low;
  }
  return bytes;
}

/** Where the UUID in `text` starts and ends, less braces or `urn:uuid:`. */
function unwrapped(text: string): [start: number, end: number] {
  if (text[0] === "{" && text.endsWith("}")) return [1, text.length - 1];
  return [/^urn:uuid:/i.test(text) ? URN.length : 0, text.length];
}

function readHyphenated(text: string, mode: Mode): Bytes | Fault {
  const [start, end] = mode === STRICT ? [0, text.length] : unwrapped(text);
  if (end - start === UUID_LENGTH) return readDigits(text, start, end, mode);
  return new Fault(
    "length",
    "expected 32 hex digits in groups of 8-4-4-4-12, with hyphens between",
  );
}

/** Whether `text` is meant as 32 digits, and is no UUID that was cut short. */
function isBare(text: string): boolean {
  return text.length === BARE_LENGTH && text[8] !== "-" &&
    unwrapped(text)[0] === 0;
}

function readUuid(text: string, mode: Mode): Bytes | Fault {
  return mode !== STRICT && isBare(text)
    ? readDigits(text, 0, BARE_LENGTH, mode)
    : readHyphenated(text, mode);
}

/** As {@linkcode parseUuid}, but the hyphens must be there. */
export function parseHyphenated(text: string): Bytes {
  checkText(text, NAME);
  return orThrow(NAME, readHyphenated(text, STANDARD));
}

/**
 * The 16 bytes of a UUID of any version. {@linkcode UuidOptions} lists the
 * spellings that it reads.
 *
 * @throws {DecodeError} For any other text.
 *
 * @example
 * ```ts
 * import { formatUuid, parseUuid } from "@x/id";
 * import assert from "node:assert/strict";
 *
 * const bytes = parseUuid("{919108F7-52D1-4320-9BAC-F847DB4148A8}");
 * assert.equal(bytes[0], 0x91);
 * assert.equal(formatUuid(bytes), "919108f7-52d1-4320-9bac-f847db4148a8");
 * ```
 */
export function parseUuid(
  text: string,
  options?: UuidOptions & UuidBytesOptions,
): Bytes {
  checkText(text, NAME);
  const microsoft = isMicrosoft(options, `decode ${NAME}`, arguments.length);
  const bytes = orThrow(NAME, readUuid(text, modeOf(options, NAME)));
  return microsoft ? reverseGroups(bytes) : bytes;
}

let plain: RegExp | undefined;

/** Whether `text` is what `formatUuid` writes, as nearly every UUID is. */
function isPlain(text: string): boolean {
  // With each digit spelled out, V8 matches twice as fast as with a count.
  plain ??= new RegExp(
    "^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$".replaceAll("x", "[0-9a-f]"),
  );
  return plain.test(text);
}

/**
 * Whether {@linkcode parseUuid} reads `text`.
 *
 * @example
 * ```ts
 * import { isUuid } from "@x/id";
 * import assert from "node:assert/strict";
 *
 * assert.ok(isUuid("919108f7-52d1-4320-9bac-f847db4148a8"));
 * assert.ok(isUuid("919108f752d143209bacf847db4148a8"));
 * assert.ok(!isUuid("919108f752d143209bacf847db4148a8", { mode: "strict" }));
 * ```
 */
export function isUuid(text: string, options?: UuidOptions): boolean {
  checkText(text, NAME);
  const mode = modeOf(options, NAME);
  return isPlain(text) || !(readUuid(text, mode) instanceof Fault);
}
