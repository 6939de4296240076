import { type Fault, foreign } from "../core/errors.ts";
import { LOOSE, type Mode } from "../core/options.ts";
import { scratch, WINDOW } from "../core/scratch.ts";
import { FOREIGN, SKIP, SPACE, type Tables } from "../alphabet/tables.ts";

/** Where a reader puts bytes. */
export interface Output {
  /** Has the room that the reader asked for. */
  bytes: Uint8Array;
  /** How many bytes are written. */
  length: number;
}

/**
 * Decodes whole blocks of plain digits in `codes[from..to]`, and returns where
 * it stopped. It finds no faults: it leaves an odd block as it is.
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
   * The most bytes that `text` and the end after it can add, or a fraction
   * more. For no text it is 0 only between blocks, where `run` may start.
   */
  room(text: string): number;
  /** The fast loop. */
  readonly run?: Run;
  /** Takes the digit or mark `value`, found at `index`. */
  take(value: number, index: number): Fault | void;
  /** Ends a text of `length` characters. */
  end(length: number): Fault | void;
}

/**
 * Hands `reader` the symbols of a chunk that starts at `offset` in the text, up
 * to the first fault.
 */
export type Scan = (
  reader: Reader,
  text: string,
  offset: number,
  mode: Mode,
  out: Output,
  last: boolean,
) => Fault | void;

/** The scan for an alphabet of single ASCII characters. */
export function asciiScan(tables: Tables): Scan {
  return (reader, text, offset, mode, out) => {
    const table = tables(mode);
    const codes = scratch();
    // Loops read codes twice as fast from bytes as from a string.
    for (let start = 0; start < text.length; start += WINDOW) {
      const window = text.slice(start, start + WINDOW);
      const to = window.length;
      if (
        new TextEncoder().encodeInto(window, codes).written > to
      ) {
        for (let i = 0; i < to; i++) {
          codes[i] = Math.min(window.charCodeAt(i), 128);
        }
      }
      for (let i = 0; i < to; i++) {
        if (reader.run && !reader.room("")) {
          i = reader.run(codes, i, to, table, out);
        }
        const value = i < to ? table[codes[i]] : SKIP;
        const fault = value === FOREIGN
          ? !(mode === LOOSE && SPACE.test(window[i])) &&
            foreign(text, start + i, offset)
          : value !== SKIP && reader.take(value, offset + start + i);
        if (fault) return fault;
      }
    }
  };
}
