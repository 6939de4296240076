// What a format that reads from left to right supplies: its inner loops.

import type { Fault } from "../core/faults.ts";
import type { Mode } from "../core/options.ts";

/** Where a reader puts bytes. */
export interface Output {
  /** Has the room that the reader asked for, filled with zeros. */
  bytes: Uint8Array;
  /** How many bytes are written. */
  length: number;
}

/**
 * Decodes whole blocks of plain digits in `codes[from..to]`: it writes to
 * `out.bytes`, advances `out.length`, and returns where it stopped. `table` has
 * the digit of each code, and a negative number for any other. It finds no
 * faults: it stops at an odd block, and leaves that to `take`.
 */
export type Run = (
  codes: Uint8Array,
  from: number,
  to: number,
  table: Int32Array,
  out: Output,
) => number;

/**
 * The inner loops of a linear format, with their state for one text. `run`
 * takes what is plain; at the first odd character `take` goes on, and it and
 * `end` alone decide what is wrong.
 */
export interface Reader {
  /**
   * The most bytes that the digits held so far and `text` can become, such as
   * `(held + text.length) * 3 / 4`. It is rounded down for you. `room("")` must
   * be 0 only between blocks, since that is when `run` is called.
   */
  room(text: string): number;
  /** The fast loop. */
  readonly run?: Run;
  /** Takes the digit or mark `value`, found at `index`. */
  take(value: number, index: number): Fault | void;
  /** Ends a text of `length` characters. */
  end(length: number): Fault | void;
}

/** Makes the reader for one text, which writes to `out`. */
export type MakeReader = (out: Output, mode: Mode) => Reader;
