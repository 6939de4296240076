// Integers and floats as text that sorts by value. Stored keys depend on every
// value here; docs/tuple-format.md is the specification.

import { mirror } from "./marks.ts";

const DIGITS = "0123456789";

/** The letters for 1, 2, 3 … digits. */
const POSITIVE_HEADS = "abcdefghijklmnopqrstuvwxyz";
const NEGATIVE_HEADS = "ZYXWVUTSRQPONMLKJIHGFEDCBA";

/** From this many digits on, the last letter is followed by their count. */
const MANY_DIGITS = 26;

/** What stands before `count` digits. */
function head(count: number, negative: boolean): string {
  const heads = negative ? NEGATIVE_HEADS : POSITIVE_HEADS;
  if (count < MANY_DIGITS) return heads[count - 1];
  return heads[MANY_DIGITS - 1] + writeInteger(negative ? -count : count);
}

/** The text of an integer: a head that tells its length, then its digits. */
export function writeInteger(value: number | bigint): string {
  const negative = value < 0;
  const digits = negative ? mirror(`${-value}`, DIGITS) : `${value}`;
  return head(digits.length, negative) + digits;
}

/**
 * In plain decimal, the integer that {@linkcode writeInteger} writes as `text`,
 * if any.
 */
export function readInteger(text: string): string | undefined {
  const negative = text < POSITIVE_HEADS[0];
  const heads = negative ? NEGATIVE_HEADS : POSITIVE_HEADS;
  // A long head is two letters, and as many digits as the second one tells.
  const isLong = text[0] === heads[MANY_DIGITS - 1];
  const digits = text.slice(isLong ? 2 + heads.indexOf(text[1]) + 1 : 1);
  const size = negative ? mirror(digits, DIGITS) : digits;
  if (text === "a0") return size;
  if (!/^[1-9]\d*$/.test(size)) return undefined;
  if (head(size.length, negative) + digits !== text) return undefined;
  return negative ? "-" + size : size;
}

// The bits of a float from zero up, read as an integer, grow with its value. So
// the middle of 64 bits, plus or minus those of the magnitude, sorts all
// floats, and is the same for both zeros.
const MIDDLE = 0x8000_0000_0000_0000n;
const HEX_DIGITS = 16;

let floatView: DataView | undefined;

function view(): DataView {
  return floatView ??= new DataView(new ArrayBuffer(8));
}

/** The text of any number but `NaN`: hex, less the zeros at its end. */
export function writeFloat(value: number): string {
  view().setFloat64(0, Math.abs(value));
  const bits = view().getBigUint64(0);
  const rank = value < 0 ? MIDDLE - bits : MIDDLE + bits;
  return rank.toString(16).padStart(HEX_DIGITS, "0").replace(/0+$/, "");
}

/** The number that {@linkcode writeFloat} writes as `text`, or else `NaN`. */
export function readFloat(text: string): number {
  if (!/^[\da-f]{0,15}[1-9a-f]$/.test(text)) return NaN;
  const bits = BigInt("0x" + text.padEnd(HEX_DIGITS, "0")) - MIDDLE;
  view().setBigUint64(0, bits < 0 ? -bits : bits);
  return bits < 0 ? -view().getFloat64(0) : view().getFloat64(0);
}
