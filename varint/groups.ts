// The loops of the LEB128 family. A value is cut into groups of 7 bits, one to a
// byte and the low group first, and the top bit of a byte is set while more
// follow. Nine groups hold 63 bits, so a tenth holds only bit 63.
//
// The constants stay in this file: V8 reads an exported one from memory at each
// use, and cannot work it into these loops.

import { bitLength, type Halves, signMask } from "./halves.ts";
import { CUT_SHORT, OUT_OF_RANGE, type Source } from "./layout.ts";

const HALF = 32;
const GROUP = 7;
const GROUP_MASK = 0x7f;
const MORE = 0x80;
/** In two's complement, the top bit of the last group is the sign. */
const SIGN = 0x40;
const MOST_GROUPS = 10;

/** How many groups hold `bits` bits. */
export function groupsFor(bits: number): number {
  return (bits + GROUP - 1) / GROUP | 0;
}

/** How many groups an unsigned value takes: one for zero. */
export function unsignedSize(high: number, low: number): number {
  return groupsFor(bitLength(high, low | 1));
}

/** How many groups hold a sign, and all the bits that differ from it. */
export function signedSize(high: number, low: number): number {
  const sign = signMask(high);
  return groupsFor(1 + bitLength(high ^ sign, low ^ sign));
}

/** Writes an unsigned value at `target[at]`, and returns its end. */
export function writeUnsigned(
  high: number,
  low: number,
  target: Uint8Array,
  at: number,
): number {
  while (high | low >>> GROUP) {
    target[at++] = low | MORE;
    low = high << HALF - GROUP | low >>> GROUP;
    high >>>= GROUP;
  }
  target[at] = low;
  return at + 1;
}

/**
 * Does the commonest call of `encodeInto` in one plain function: a number from 0
 * to 2^32 - 1, into a target with room to spare. Returns 0 for any other.
 */
export function writeIfPlain(
  value: number | bigint,
  target: Uint8Array,
  at: number,
): number {
  if (typeof value !== "number" || typeof at !== "number") return 0;
  const isPlain = value === value >>> 0 && at === at >>> 0 &&
    target instanceof Uint8Array && at + MOST_GROUPS <= target.length;
  if (!isPlain) return 0;
  // As a signed integer, the value stays in a register of 32 bits.
  let rest = value | 0;
  for (; rest >>> GROUP; rest >>>= GROUP) target[at++] = rest | MORE;
  target[at] = rest;
  return at + 1;
}

/** Writes a value in two's complement at `target[at]`, and returns its end. */
export function writeSigned(
  high: number,
  low: number,
  target: Uint8Array,
  at: number,
): number {
  const sign = signMask(high);
  // The last group is the one from whose top bit up all is the sign.
  while ((high ^ sign) | (low ^ sign) >>> GROUP - 1) {
    target[at++] = low | MORE;
    low = high << HALF - GROUP | low >>> GROUP;
    high >>= GROUP;
  }
  target[at] = low & GROUP_MASK;
  return at + 1;
}

/**
 * Reads the groups at `bytes[at]` into `value`, and returns how many there are,
 * or what is wrong. Bits past the 64th are the caller's to check.
 */
export function readGroups(bytes: Source, at: number, value: Halves): number {
  const { length } = bytes;
  let high = 0;
  let low = 0;
  let next = at;
  for (let place = 0; place < 2 * HALF; place += GROUP) {
    if (next >= length) return CUT_SHORT;
    const byte = bytes[next++];
    const group = byte & GROUP_MASK;
    if (place < HALF) {
      low |= group << place;
      // Only the fifth group reaches across into the high half.
      if (place > HALF - GROUP) high = group >> HALF - place;
    } else {
      high |= group << place - HALF;
    }
    if (byte < MORE) {
      value.high = high;
      value.low = low;
      return next - at;
    }
  }
  return OUT_OF_RANGE;
}

/** As `readGroups`, for an unsigned value that must fit 64 bits. */
export function readUnsigned(bytes: Source, at: number, value: Halves): number {
  const size = readGroups(bytes, at, value);
  return size === MOST_GROUPS && bytes[at + size - 1] > 1 ? OUT_OF_RANGE : size;
}

/** As `readGroups`, for a value in two's complement that must fit 64 bits. */
export function readSigned(bytes: Source, at: number, value: Halves): number {
  const size = readGroups(bytes, at, value);
  if (size < 0) return size;
  const last = bytes[at + size - 1];
  if (size === MOST_GROUPS) {
    return last === 0 || last === GROUP_MASK ? size : OUT_OF_RANGE;
  }
  // The sign fills all the bits above the groups.
  const sign = last & SIGN ? ~0 : 0;
  const bits = size * GROUP;
  if (bits < HALF) {
    value.high = sign;
    value.low |= sign << bits;
  } else {
    value.high |= sign << bits - HALF;
  }
  return size;
}
