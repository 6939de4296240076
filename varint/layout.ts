// What a format supplies: its range, and three functions on halves. All checks
// of arguments, and all errors, are in varint.ts.

import type { Halves } from "./halves.ts";

/** The most bytes that a value takes in any format. */
export const MOST_BYTES = 10;

/** In place of a size: the bytes end inside the value. */
export const CUT_SHORT = -1;
/** In place of a size: the value is outside the format's range. */
export const OUT_OF_RANGE = -2;
/** In place of a size: the value is not in its shortest form. */
export const OVERLONG = -3;

/** Bytes to read. If it is a plain array, its items have been checked. */
export type Source = Uint8Array | readonly number[];

/** How one format lays a value out in bytes. */
export interface Layout {
  /** The format's name in messages. */
  readonly name: string;
  /** Whether values may be negative. */
  readonly signed: boolean;
  /** The bits in a value, its sign included. */
  readonly bits: number;
  /** Ends the message for a negative value, if other formats take one. */
  readonly adviceForNegative?: string;
  /** How many bytes a value takes. */
  sizeOf(high: number, low: number): number;
  /** Writes a value at `target[at]`, where there is room, and returns its end. */
  write(high: number, low: number, target: Uint8Array, at: number): number;
  /**
   * Reads the value at `bytes[at]` into `value`. Returns its size in bytes,
   * or what is wrong. When `strict`, the caller compares the size with `sizeOf`.
   */
  read(bytes: Source, at: number, value: Halves, strict: boolean): number;
}
