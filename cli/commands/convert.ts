// `xenc convert`: an integer in another base.

import { type Alphabet, BASE16, convert, DecodeError } from "@x/radix";
import { Failure } from "../host/failure.ts";
import { alphabetOf } from "./alphabet.ts";
import { MAX_BYTES } from "./limit.ts";

/** The options of `xenc convert`. */
export interface ConvertOptions {
  from?: string;
  to: string;
}

const DECIMAL = 10;
const PREFIXES: Readonly<Record<string, number>> = {
  "0b": 2,
  "0o": 8,
  "0x": 16,
};
const PREFIX = /(?<=^-?)0[box](?=.)/i;

/** Whether `alphabet` is the usual digits of `base`. */
function agrees(alphabet: Alphabet, base: number): boolean {
  return alphabet === base ||
    String(alphabet).toLowerCase() === BASE16.slice(0, base);
}

/** The digits of `value` and their alphabet, given what `--from` says. */
function read(value: string, from?: Alphabet): [string, Alphabet] {
  const prefix = PREFIX.exec(value)?.[0].toLowerCase();
  const base = prefix && PREFIXES[prefix];
  // Under another base a prefix is digits like the rest: 0b1 is a hex number.
  if (!base || !agrees(from ?? base, base)) return [value, from ?? DECIMAL];
  // Zeros in its place keep the index of a fault true.
  return [value.replace(PREFIX, "00"), base];
}

/** The line that `xenc convert` prints. */
export function converted(value: string, { from, to }: ConvertOptions): string {
  const given = from === undefined ? undefined : alphabetOf(from);
  const [digits, source] = read(value, given);
  try {
    return convert(digits, source, alphabetOf(to), { maxBytes: MAX_BYTES });
  } catch (error) {
    const isGuess = from === undefined && source === DECIMAL;
    if (!(error instanceof DecodeError && isGuess && /[a-z]/i.test(value))) {
      throw error;
    }
    throw new Failure(`${error.message} (give the value's base with --from)`, {
      cause: error,
    });
  }
}
