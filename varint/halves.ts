// A 64-bit integer as two halves of 32 bits, in two's complement. The formats
// see only halves, so each has one set of loops for numbers and bigints alike,
// and none does arithmetic on a bigint.

/** The bits of an integer. Each half is signed, as JavaScript's `|` gives it. */
export interface Halves {
  high: number;
  low: number;
}

const HALF = 32;
/** What 1 in the high half is worth: 2^32. */
const HIGH_UNIT = 0x1_0000_0000;

/** Takes a bigint apart several times as fast as shifts and masks do. */
let view: DataView | undefined;

/** Sets `halves` to a safe integer. */
export function splitNumber(value: number, halves: Halves): void {
  halves.high = Math.floor(value / HIGH_UNIT) | 0;
  halves.low = value | 0;
}

/** Sets `halves` to the lowest 64 bits of `value`. */
export function splitBigInt(value: bigint, halves: Halves): void {
  view ??= new DataView(new ArrayBuffer(8));
  view.setBigInt64(0, value);
  halves.high = view.getInt32(0);
  halves.low = view.getInt32(4);
}

/** The value of `halves`, which is exact if it is safe. */
export function toNumber({ high, low }: Halves, signed: boolean): number {
  return (signed ? high : high >>> 0) * HIGH_UNIT + (low >>> 0);
}

/** The value of `halves`. */
export function toBigInt({ high, low }: Halves, signed: boolean): bigint {
  return BigInt(signed ? high : high >>> 0) << 32n | BigInt(low >>> 0);
}

/** How many bits there are up to the highest one that is set. */
export function bitLength(high: number, low: number): number {
  return high ? 2 * HALF - Math.clz32(high) : HALF - Math.clz32(low);
}

/** All ones for the high half of a negative value, and else all zeros. */
export function signMask(high: number): number {
  return high >> HALF - 1;
}

/** The high half of a value that is shifted left by 1 to 31 `bits`. */
export function highAfterLeft(high: number, low: number, bits: number): number {
  return high << bits | low >>> HALF - bits;
}

/** The low half of a value that is shifted right by 1 to 31 `bits`. */
export function lowAfterRight(high: number, low: number, bits: number): number {
  return high << HALF - bits | low >>> bits;
}
