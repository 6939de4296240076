// Names of the kit that programs may use, and that xenc has better ones for.

import { digitTables, type Readings, type Tables } from "../alphabet/tables.ts";
import type { Encoder } from "../core/format.ts";
import { asciiText } from "../core/host.ts";
import { STRICT } from "../core/options.ts";
import { splitBits } from "./bits.ts";
import type { LinearDecoder } from "./decoder.ts";
import { quintetDecoder, quintetEncoder } from "./quintets.ts";

/**
 * `digitTables`, with the strict, standard and loose readings in that order.
 *
 * @deprecated Use `digitTables`.
 */
export function asciiTables(
  symbols: string,
  foldCase?: boolean,
  ...leniency: Readings[]
): Tables {
  const [strict, standard, loose] = leniency;
  return digitTables(symbols, { foldCase, strict, standard, loose });
}

/**
 * The strict table of an alphabet, for all modes.
 *
 * @deprecated Use `digitTables`.
 */
export function exactTables(symbols: string): Tables {
  const tables = digitTables(symbols);
  return () => tables(STRICT);
}

/**
 * `quintetEncoder`, with its settings as arguments.
 *
 * @deprecated Use `quintetEncoder`.
 */
export function fiveBitEncoder(
  name: string,
  symbols: string,
  padded?: boolean,
): Encoder {
  return quintetEncoder({ name, symbols, padded });
}

/**
 * `quintetDecoder`, with its settings as arguments.
 *
 * @deprecated Use `quintetDecoder`.
 */
export function fiveBitDecoder(
  name: string,
  tables: Tables,
  padded?: boolean,
  dangling?: boolean,
): LinearDecoder {
  return quintetDecoder({ name, padded, dangling }, tables);
}

/**
 * The text of `bytes` in ASCII `symbols` of `bits` bits each, not padded.
 *
 * @deprecated Use `bitCodec`.
 */
export function writeBits(
  bytes: Uint8Array,
  symbols: string,
  bits: number,
): string {
  const codes = new Uint8Array(Math.ceil(bytes.length * 8 / bits));
  return asciiText(splitBits(bytes, bits, codes, symbols));
}
