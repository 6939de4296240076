// Crockford's alphabet, and how it is read.

import { digitTables, type Readings, SKIP, type Tables } from "@x/radix/kit";

/** Crockford's alphabet: digits and capitals without `I`, `L`, `O` and `U`. */
export const CROCKFORD = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/** The letters that are read as the digit they look like. */
export const LOOK_ALIKES: Readings = { O: 0, IL: 1 };

/**
 * Reads `symbols` as Crockford specifies: in either case, with hyphens and
 * look-alikes.
 */
export function lenientTables(symbols: string): Tables {
  return digitTables(symbols, {
    foldCase: true,
    standard: { ...LOOK_ALIKES, "-": SKIP },
  });
}
