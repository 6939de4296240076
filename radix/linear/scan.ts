// Finds the symbols of a text, and hands them to a reader.

import { type Splitter, splitters } from "../alphabet/lexicon.ts";
import { FOREIGN, passesOver, SKIP, type Tables } from "../alphabet/tables.ts";
import { type Fault, foreign } from "../core/faults.ts";
import { writeCodes } from "../core/host.ts";
import type { Mode } from "../core/options.ts";
import { scratch, WINDOW } from "../core/scratch.ts";
import { codeAt } from "../core/utf8.ts";
import type { Output, Reader } from "./reader.ts";

/**
 * Hands `reader` the symbols of a chunk that starts at `offset` in the text, up
 * to the first fault; `last` ends the text.
 */
export type Scan = (
  reader: Reader,
  text: string,
  offset: number,
  mode: Mode,
  out: Output,
  last: boolean,
) => Fault | void;

/** No format has a block of more symbols. */
const LONGEST_BLOCK = 11;

/**
 * Calls the reader's `run`, and again after each line end or other gap that stops it. The
 * digits of a block that a gap cuts are moved up to meet the rest of it.
 */
function runAcrossGaps(
  reader: Reader,
  window: string,
  from: number,
  table: Int32Array,
  out: Output,
): number {
  const codes = scratch();
  const end = window.length;
  for (let stop = reader.run!(codes, from, end, table, out);;) {
    const last = Math.min(end, stop + LONGEST_BLOCK);
    let gap = stop;
    while (gap < last && table[codes[gap]] >= 0) gap++;
    let width = 0;
    while (gap + width < end && table[codes[gap + width]] === SKIP) width++;
    if (!width) return stop;
    for (let i = gap - 1; i >= stop; i--) codes[i + width] = codes[i];
    const next = reader.run!(codes, stop + width, end, table, out);
    if (next === stop + width) {
      // The block is odd all the same, so each code goes back to its place.
      for (let i = stop; i < gap + width; i++) codes[i] = codeAt(window, i);
      return stop;
    }
    stop = next;
  }
}

/** The scan for an alphabet of single ASCII characters. */
export function asciiScan(tables: Tables): Scan {
  return (reader, text, offset, mode, out) => {
    const table = tables(mode);
    const codes = scratch();
    for (let start = 0; start < text.length; start += WINDOW) {
      const window = text.slice(start, start + WINDOW);
      const end = window.length;
      // Loops read codes twice as fast from bytes as from a string.
      writeCodes(window, codes);
      for (let i = 0; i < end; i++) {
        if (reader.run && table[codes[i]] >= 0 && !reader.room("")) {
          i = runAcrossGaps(reader, window, i, table, out);
          if (i === end) break;
        }
        const value = table[codes[i]];
        if (value === FOREIGN) {
          if (!passesOver(mode, window[i])) {
            return foreign(text, start + i, offset);
          }
        } else if (value !== SKIP) {
          const fault = reader.take(value, offset + start + i);
          if (fault) return fault;
        }
      }
    }
  };
}

/** The scan for any checked `symbols`, and a `padding` symbol. */
export function symbolScan(
  symbols: readonly string[],
  options: { foldCase?: boolean; padding?: string },
): Scan {
  const open = splitters(symbols, options);
  // A chunk may end inside a symbol, so each reader keeps its splitter.
  const opened = new WeakMap<Reader, Splitter>();
  return (reader, text, offset, mode, _out, last) => {
    const split = opened.get(reader) ??
      open(mode, (value, index) => reader.take(value, index));
    if (!last) opened.set(reader, split);
    return split(text, offset, last);
  };
}
