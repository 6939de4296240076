import type { Bytes, BytesLike } from "@x/radix";
import {
  badChecksum,
  checkRange,
  checkText,
  Fault,
  orThrow,
  toBytes,
} from "@x/radix/kit";
import { BECH32, bech32, BECH32M, bech32m, parse } from "./bech32.ts";
import { fromWords, toWords } from "./words.ts";

const NAME = "a SegWit address";
const SIZES = "a program is 2 to 40 bytes, and 20 or 32 in version 0";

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
  return version ? size >= 2 && size <= 40 : size === 20 || size === 32;
}

/**
 * Writes a SegWit address: in bech32 for version 0, and in bech32m above.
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
  const task = `encode ${NAME}`;
  checkRange(version, "the version", 0, 16, task);
  const bytes = (program as string)?.length > 40
    ? undefined
    : toBytes(program, NAME);
  if (!bytes || !fits(version, bytes.length)) {
    throw new RangeError(`Cannot ${task}: ${SIZES}`);
  }
  const words = [version, ...toWords(bytes)];
  return (version ? bech32m : bech32).encodeWords(prefix, words);
}

function readSegwit(text: string): SegwitAddress | Fault {
  if (text.length > 90) {
    return new Fault("length", "the text is over 90 characters");
  }
  const parsed = parse(text, 90);
  if (parsed instanceof Fault) return parsed;
  const { prefix, words, sum } = parsed;
  const version = words[0];
  if (sum !== (version ? BECH32M : BECH32)) return badChecksum();
  if (version > 16) {
    const index = prefix.length + 1;
    return new Fault(
      "prefix",
      `the version at index ${index} is over 16`,
      index,
    );
  }
  const program = fromWords(words.slice(1), text.length - 7);
  if (program instanceof Fault) return program;
  return fits(version, program.length)
    ? { prefix, version, program }
    : new Fault("length", SIZES);
}

/**
 * Reads a SegWit address with any prefix.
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
