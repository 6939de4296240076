// SegWit addresses. The first word is the version, and the others hold the bytes
// of the program.

import type { Bytes, BytesLike } from "@x/radix";
import {
  badChecksum,
  checkRange,
  checkText,
  Fault,
  orThrow,
  toBytes,
} from "@x/radix/kit";
import { BECH32, BECH32M } from "./checksum.ts";
import {
  checkedPrefix,
  LONGEST_TEXT,
  readText,
  roomFor,
  textLength,
  writeText,
} from "./text.ts";
import { joinWords, splitBytes, wordCount } from "./words.ts";

const NAME = "a SegWit address";
const ENCODING = "encode a SegWit address";
const LAST_VERSION = 16;
const SHORTEST_PROGRAM = 2;
const LONGEST_PROGRAM = 40;
/** Version 0 holds the hash of a key or of a script. */
const KEY_HASH = 20;
const SCRIPT_HASH = 32;
const SIZES = "the program must be 2 to 40 bytes, and 20 or 32 in version 0";

/** The parts of a SegWit address. */
export interface SegwitAddress {
  /** The network, such as `bc` or `tb`, in lower case. The caller checks it. */
  prefix: string;
  /** The witness version, from 0 to 16. */
  version: number;
  /** The witness program. */
  program: Bytes;
}

function fits(version: number, size: number): boolean {
  return version === 0
    ? size === KEY_HASH || size === SCRIPT_HASH
    : size >= SHORTEST_PROGRAM && size <= LONGEST_PROGRAM;
}

function goalOf(version: number): number {
  return version === 0 ? BECH32 : BECH32M;
}

/**
 * Writes a SegWit address: in bech32 for version 0, and in bech32m above.
 *
 * @throws {RangeError} For a bad prefix, version or size of program.
 *
 * @example
 * ```ts
 * import { encodeSegwit } from "@x/bech32";
 * import assert from "node:assert/strict";
 *
 * assert.equal(encodeSegwit("bc", 16, [0x75, 0x1e]), "bc1sw50qgdz25j");
 * ```
 */
export function encodeSegwit(
  prefix: string,
  version: number,
  program: BytesLike,
): string {
  checkRange(version, "the version", 0, LAST_VERSION, ENCODING);
  // A long string or array is refused before it is converted.
  const long = (program as string)?.length > LONGEST_PROGRAM;
  const bytes = long ? undefined : toBytes(program, NAME);
  if (!bytes || !fits(version, bytes.length)) {
    throw new RangeError(`Cannot ${ENCODING}: ${SIZES}`);
  }
  const network = checkedPrefix(prefix, ENCODING);
  const count = 1 + wordCount(bytes.length);
  if (textLength(network, count) > LONGEST_TEXT) {
    throw new RangeError(
      `Cannot ${ENCODING}: the text is over ${LONGEST_TEXT} characters (use a shorter prefix)`,
    );
  }
  const room = roomFor(network, count);
  splitBytes(bytes, room.array, room.from + 1);
  room.array[room.from] = version;
  return writeText(network, room, goalOf(version));
}

function readSegwit(text: string): SegwitAddress | Fault {
  if (text.length > LONGEST_TEXT) {
    return new Fault("length", `the text is over ${LONGEST_TEXT} characters`);
  }
  const parts = readText(text);
  if (parts instanceof Fault) return parts;
  const { prefix, words: { array, from, to }, sum } = parts;
  if (from === to) {
    return sum === BECH32 ? new Fault("length", SIZES) : badChecksum();
  }
  const version = array[from];
  if (sum !== goalOf(version)) return badChecksum();
  if (version > LAST_VERSION) {
    return new Fault("prefix", `the version is over ${LAST_VERSION}`, from);
  }
  const program = joinWords({ array, from: from + 1, to });
  if (program instanceof Fault) return program;
  return fits(version, program.length)
    ? { prefix, version, program }
    : new Fault("length", SIZES);
}

/**
 * Reads a SegWit address with any prefix.
 *
 * @throws {DecodeError} If the text is no such address, or fails its checksum.
 *
 * @example
 * ```ts
 * import { decodeSegwit } from "@x/bech32";
 * import assert from "node:assert/strict";
 *
 * assert.equal(decodeSegwit("BC1SW50QGDZ25J").version, 16);
 * ```
 */
export function decodeSegwit(text: string): SegwitAddress {
  checkText(text, NAME);
  return orThrow(NAME, readSegwit(text));
}
