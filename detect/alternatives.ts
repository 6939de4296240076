// Explanations of a text that give no bytes: it is plain text, or a format that
// it fails. Where one is the likeliest, its note is the answer.

import { base58 } from "@x/base58";
import { base85 } from "@x/base85";
import { bech32, bech32m, isSegwitPrefix, jwtHeader } from "@x/pasted/framed";
import { DecodeError } from "@x/radix";
import { base64, hex } from "@x/rfc4648";
import { fieldsOf } from "./framed.ts";
import { lengthBits, plainBits, proseBits } from "./prose.ts";
import { attempt, CERTAIN, LONG, type Reading, SAMPLE } from "./reading.ts";
import { insideOf, isSampled, joinLines, startOf } from "./unwrapped.ts";

/** One such explanation. */
export interface Alternative {
  note: string;
  bits: number;
}

// What it costs to name each of them, as a format's rarity does.
const PLAIN_TEXT_BITS = 4;
const DAMAGED_BITS = 10;

/** A password is as random as base 85 is, but seldom longer than this. */
const LONGEST_PASSWORD = 128;

function plainText(text: string, best: Reading): Alternative {
  const scale = Math.max(1, text.length / SAMPLE);
  const bits = PLAIN_TEXT_BITS + lengthBits(text.length) +
    plainBits(text.slice(0, SAMPLE)) * scale;
  // A reading with nothing to show for it is at most twice as likely.
  const most = best.isGuess && text.length <= LONGEST_PASSWORD;
  const note = "this is probably just text, and not encoded";
  return { note, bits: most ? Math.min(bits, best.bits + 1) : bits };
}

const BECH32_SHAPE = /^([a-z][a-z\d-]{0,82})1([02-9ac-hj-np-z]{6,})$/i;
const COMMON_PREFIX = /^(npub|nsec|age|cosmos|addr)$/i;
/** Shorter text has the shape of bech32 too easily. */
const LEAST_DAMAGED_WORDS = 20;

/** Bech32 whose checksum fails, or holds for words that are no whole bytes. */
function bech32WithoutBytes(text: string): Alternative | undefined {
  if (text.length > LONG) return;
  const [, prefix, words] = BECH32_SHAPE.exec(text) ?? [];
  if (!prefix) return;
  const faults = [bech32, bech32m]
    .map(({ decode }) => attempt(() => decode(text)))
    .filter((result) => result instanceof DecodeError);
  const uneven = faults.find(({ code }) => code === "length");
  if (uneven) {
    const note = `this is ${uneven.format}: ${uneven.reason}`;
    return { note, bits: CERTAIN };
  }
  const failed = faults.filter(({ code }) => code === "checksum");
  if (failed.length < 2 || words.length < LEAST_DAMAGED_WORDS) return;
  const note =
    "this is shaped like bech32, but its checksum fails: a character may be mistyped";
  const isCommon = isSegwitPrefix(prefix) || COMMON_PREFIX.test(prefix);
  const prefixBits = isCommon ? 0 : proseBits(prefix.toLowerCase());
  return { note, bits: DAMAGED_BITS + prefixBits + 5 * words.length };
}

/** What decoding refuses by name: damaged armour, a hex dump, a Git patch. */
function refusedByName(text: string): Alternative | undefined {
  // One line has the form of Git's too easily.
  for (const codec of [base64, hex, ...text.includes("\n") ? [base85] : []]) {
    if (isSampled(text) && !startOf(codec, text).namesFormat) continue;
    const { fault, wrappers, namesFormat } = insideOf(codec, text);
    if (!fault || !namesFormat) continue;
    const kind = wrappers.includes("armour") ? "this is damaged armour: " : "";
    return { note: kind + fault, bits: DAMAGED_BITS };
  }
}

function encryptedJwt(text: string): Alternative | undefined {
  const note = "this is an encrypted JSON Web Token, which only its key opens";
  const isToken = text.includes(".") && "enc" in fieldsOf(jwtHeader, text);
  return isToken ? { note, bits: CERTAIN } : undefined;
}

/** The digits of 64 KiB, at 8 / log2(58) a byte. */
const MOST_BASE58_DIGITS = 89500;

function untriedBase58(text: string): Alternative | undefined {
  if (text.length <= MOST_BASE58_DIGITS) return;
  const start = joinLines(startOf(base58, text).text);
  if (!start || !base58.isValid(start)) return;
  const note = "this is probably base58, which is not tried over 64 KiB";
  return { note, bits: joinLines(text).length * Math.log2(58) };
}

/** The explanations of `text` other than `best`. */
export function alternativesTo(best: Reading, text: string): Alternative[] {
  const mayBeFramed = text.length <= LONG || text.includes(".");
  const joined = mayBeFramed
    ? joinLines(insideOf(bech32, text).text.trim())
    : "";
  return [
    plainText(text, best),
    bech32WithoutBytes(joined),
    best.isNamed ? undefined : refusedByName(text),
    encryptedJwt(joined),
    untriedBase58(text),
  ].filter((alternative) => alternative !== undefined);
}
