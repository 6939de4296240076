// Reads a text in one plain codec, and charges for each liberty that it takes.
//
// Loose mode reads many texts as the same bytes. Were that free, base32, which
// takes either case and most digits, would beat base64 on base64's own text.

import { concat } from "@x/radix/kit";
import { contentOf } from "./content.ts";
import type { Format } from "./formats.ts";
import { CERTAIN, LONG, type Reading, SAMPLE } from "./reading.ts";
import { joinLines } from "./unwrapped.ts";

const OTHER_CASE_BITS = 2;
const MIXED_CASE_BITS = 8;
const STRAY_BITS = 7;
const EVEN_GAPS_BITS = 4;
const UNEVEN_GAP_BITS = 7;

const ENDING_BITS = {
  canonical: 0,
  /** Padding that is wrong for the variant, or an unusual last group. */
  accepted: 8,
  /** Trailing bits, a symbol too many, or padding in the middle. */
  loose: 14,
} as const;

const WHITE_SPACE = /[\s\u200b-\u200d\u2060]+/g;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function caseBits(sample: string, written: Format["case"]): number {
  if (!written) return 0;
  const lower = count(sample, /[a-z]/g);
  const upper = count(sample, /[A-Z]/g);
  if (lower && upper) return MIXED_CASE_BITS + lower + upper;
  return (written === "lower" ? upper : lower) ? OTHER_CASE_BITS : 0;
}

/** Groups of one size, with a last that may be short, need only one rule. */
function gapBits(groups: string[]): number {
  if (groups.length < 2) return 0;
  const size = groups[0].length;
  const even = groups.every(({ length }, at) =>
    at < groups.length - 1 ? length === size : length <= size
  );
  return even ? EVEN_GAPS_BITS : UNEVEN_GAP_BITS * (groups.length - 1);
}

/** The cost of the case, the gaps and the stray characters of `text`. */
function habitBits(text: string, format: Format): number {
  const sample = text.slice(0, SAMPLE);
  const groups = sample.split(format.gaps ?? WHITE_SPACE).filter(Boolean);
  const symbols = groups.join("");
  const strays = format.strays ? count(symbols, format.strays) : 0;
  const bits = gapBits(groups) + caseBits(symbols, format.case) +
    strays * STRAY_BITS;
  return bits * Math.max(1, text.length / SAMPLE);
}

/** The strictest mode that reads `text`, which loose mode is known to. */
function formOf(text: string, { codec }: Format): keyof typeof ENDING_BITS {
  if (codec.isValid(text, { mode: "strict" })) return "canonical";
  return codec.isValid(text) ? "accepted" : "loose";
}

/** `text` without its gaps, in the case that the format writes. */
function tidied(text: string, format: Format): string {
  const symbols = text.replace(format.gaps ?? WHITE_SPACE, "");
  if (format.case === "lower") return symbols.toLowerCase();
  return format.case === "upper" ? symbols.toUpperCase() : symbols;
}

/** The reading of `values` in `format`, if loose mode finds any bytes in them. */
export function readPlain(
  values: string[],
  format: Format,
): Reading | undefined {
  const { name, codec, rarity, mark, wide, caveat } = format;
  const parts = values.map((each) => codec.tryDecode(each, { mode: "loose" }));
  if (!parts.every((part) => part !== undefined)) return;
  const bytes = parts.length === 1 ? parts[0] : concat(parts);
  if (!bytes.length) return;
  const { bits: contentBits, note, isRandom } = contentOf(bytes, name);
  if (name === "base58check") {
    return { name, evidence: "checksum", bytes, note, bits: CERTAIN };
  }

  // A space is a symbol where the gaps are line ends alone.
  const text = " ".match(format.gaps ?? WHITE_SPACE)
    ? values[0].trim()
    : values[0];
  const joined = joinLines(text);
  const form = formOf(joined, format);
  // Gaps and case are paid for as habits, so they must not count twice. In long
  // text these few bits decide nothing, and are not worth another pass.
  const ending = form === "canonical" || joined.length > LONG
    ? form
    : formOf(tidied(joined, format), format);
  const bits = rarity + contentBits + habitBits(text, format) +
    ENDING_BITS[ending];
  const evidence = mark?.test(text) ? "prefix" : form;
  const isGuess = wide && isRandom;
  return {
    name,
    evidence,
    bytes,
    note: note ?? (isRandom ? caveat : undefined),
    bits,
    isGuess,
  };
}
