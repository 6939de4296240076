// `xenc convert`: an integer in another base.

import { type Alphabet, BASE16, convert, DecodeError } from "@x/radix";
import { cachedNumerals, hasCharacter, toError } from "@x/radix/kit";
import type { Warn } from "../output/messages.ts";
import { alphabetOf, formatNamed } from "./alphabet.ts";
import type { FormatEntry } from "./formats.ts";
import { LIMIT } from "./limit.ts";

/** The options of `xenc convert`. */
export interface ConvertOptions {
  from?: string;
  to: string;
}

const DECIMAL = 10;
const HEX = 16;
const PREFIXES: Readonly<Record<string, number>> = {
  "0b": 2,
  "0o": 8,
  "0x": HEX,
};
const PREFIX = /(?<=^-?)0[box](?=.)/i;

/** Runs of white space and underscores. */
const GAPS = /[\s_]+/g;

/** A value's digits, and what they are written in. */
interface Numeral {
  /** The value without its separators. */
  readonly text: string;
  /** The same with zeros for a prefix such as `0x`. */
  readonly digits: string;
  readonly alphabet: Alphabet;
  /** The index in the value of the character at `index` of the digits. */
  indexOf(index: number): number;
}

/** Whether `alphabet` is the usual digits of `base`. */
function agrees(alphabet: Alphabet, base: number): boolean {
  return alphabet === base ||
    String(alphabet).toLowerCase() === BASE16.slice(0, base);
}

/** The places in `value` of what only sets its digits apart, or surrounds them. */
function separatorsIn(value: string, alphabet: Alphabet): number[] {
  const numerals = cachedNumerals(alphabet);
  const places: number[] = [];
  for (const { 0: gap, index } of value.matchAll(GAPS)) {
    const isAtEdge = index === 0 || index + gap.length === value.length;
    const isAfterSign = value[index - 1] === "-" &&
      !hasCharacter(numerals, "-");
    if (isAfterSign) continue;
    // A tab sets columns apart, and they are not one number.
    const skipped = isAtEdge ? /\s/ : /[\p{Zs}_]/u;
    [...gap].forEach((character, i) => {
      if (skipped.test(character) && !hasCharacter(numerals, character)) {
        places.push(index + i);
      }
    });
  }
  return places;
}

/** Reads `value`, given what `--from` says. */
function read(value: string, from?: Alphabet): Numeral {
  const places = separatorsIn(value, from ?? DECIMAL);
  const indexOf = (index: number): number =>
    places.reduce((at, place) => place <= at ? at + 1 : at, index);
  const text = [...places, value.length]
    .map((end, i) => value.slice(i ? places[i - 1] + 1 : 0, end))
    .join("");
  const prefix = PREFIX.exec(text)?.[0].toLowerCase();
  const base = prefix && PREFIXES[prefix];
  // Under another base a prefix is digits like the rest: 0b1 is a hex number.
  if (!base || !agrees(from ?? base, base)) {
    return { text, digits: text, alphabet: from ?? DECIMAL, indexOf };
  }
  // Zeros in its place keep the index of a fault true.
  return {
    text,
    digits: text.replace(PREFIX, "00"),
    alphabet: base,
    indexOf,
  };
}

/** The format of bytes that `base` names, or whose digits it has. */
function formatFor(base: string): FormatEntry | undefined {
  return formatNamed(base) ??
    (alphabetOf(base) === HEX ? formatNamed("hex") : undefined);
}

/** The bases of a conversion, taken as formats of bytes. */
interface AsBytes {
  readonly command: string;
  /** What that command makes of `numeral`, if anything. */
  textFor(numeral: Numeral): string | undefined;
}

/** The command for bytes that may have been meant, if a base is its name. */
async function asBytes(
  { from, to }: ConvertOptions,
): Promise<AsBytes | undefined> {
  if (!formatNamed(to) && !formatNamed(from ?? "")) return;
  const [source, target] = [formatFor(from ?? "hex"), formatFor(to)];
  if (!source || !target || source.name === target.name) return;
  const [{ tryDecode }, { encode }] = [
    await source.load(),
    await target.load(),
  ];
  return {
    command: `xenc ${source.name} --to ${target.name}`,
    textFor({ text, alphabet }): string | undefined {
      if (from === undefined && alphabet !== HEX) return;
      const bytes = tryDecode(text, { ...LIMIT, mode: "loose" });
      return bytes && encode(bytes, LIMIT);
    },
  };
}

/** Makes the function that gives the line of `xenc convert` for a value. */
export async function numberConverter(
  options: ConvertOptions,
  warn: Warn,
): Promise<(value: string) => string> {
  const from = options.from === undefined
    ? undefined
    : alphabetOf(options.from, warn);
  const to = alphabetOf(options.to, warn);
  convert(0, from ?? DECIMAL, to); // refuses a bad base before any reading
  const bytes = await asBytes(options);
  const adviceOn = (numeral: Numeral): string | undefined => {
    if (bytes?.textFor(numeral)) return `for bytes, use ${bytes.command}`;
    const isGuess = from === undefined && numeral.alphabet === DECIMAL;
    if (isGuess && /[a-z]/i.test(numeral.digits)) {
      return "give the value's base with --from";
    }
  };
  return (value) => {
    const numeral = read(value, from);
    try {
      const result = convert(numeral.digits, numeral.alphabet, to, LIMIT);
      const other = bytes?.textFor(numeral) ?? result;
      // BASE16 and BASE36 differ from their formats in case alone.
      if (other.toLowerCase() !== result.toLowerCase()) {
        const what =
          "the value was converted as a number, and as bytes it has other text";
        warn(`${what} (for bytes, use ${bytes!.command})`);
      }
      return result;
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      throw toError(error.format!, {
        ...error,
        index: error.index === undefined
          ? undefined
          : numeral.indexOf(error.index),
        advice: adviceOn(numeral) ?? error.advice,
      });
    }
  };
}
