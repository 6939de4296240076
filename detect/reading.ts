// What the parts of this package hand each other.
//
// Every explanation of a text has a cost in bits: the length of the shortest
// message that says "this format, these bytes, spelled this way". One bit less
// is twice as likely. Costs add up where chances would multiply.

import { type Bytes, DecodeError } from "@x/radix";

/**
 * How the form of a text fits a format:
 *
 * - `"checksum"`: it has a valid one.
 * - `"prefix"`: it has the format's prefix, frame or shape.
 * - `"canonical"`: it is what the encoder writes, but for line breaks.
 * - `"accepted"`: it needs standard mode.
 * - `"loose"`: it needs loose mode.
 */
export type Evidence =
  | "checksum"
  | "prefix"
  | "canonical"
  | "accepted"
  | "loose";

/** One format that a text decodes in. */
export interface Detection {
  /** The format, as the `xenc` command names it, or `"ulid"` or `"typeid"`. */
  name: string;
  /** How the form of the text fits it. */
  evidence: Evidence;
  /** What the text decodes to. */
  bytes: Bytes;
  /**
   * An estimate from 0 to 1. What the detections of a text lack of 1 is the
   * chance that it is something else, such as plain words.
   */
  likelihood: number;
  /** What else was found, in words. It is safe to print. */
  note?: string;
  /**
   * Set on the first detection if the text is more likely than not something
   * else. Its note then says what.
   */
  doubtful?: true;
}

/** A detection before it is ranked. */
export interface Reading extends Omit<Detection, "likelihood" | "doubtful"> {
  bits: number;
  /** Whether a wrapper, such as armour, says that the text is in this format. */
  isNamed?: boolean;
  /** Whether any ASCII would have fitted, and the bytes mean nothing either. */
  isGuess?: boolean;
}

/** The cost of a reading that a checksum or a whole frame puts beyond doubt. */
export const CERTAIN = 0;

/** Costs are measured on this many characters or bytes, and scaled. */
export const SAMPLE = 4096;

/**
 * Text over this length is long. No shorter text passes the default limit of
 * the whole-number formats.
 */
export const LONG = 65536;

/** Sorts the likeliest first. */
export function byCost(a: { bits: number }, b: { bits: number }): number {
  return a.bits - b.bits;
}

/** What `decode` returns, or the `DecodeError` with which it refuses. */
export function attempt<T>(decode: () => T): T | DecodeError {
  try {
    return decode();
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}
