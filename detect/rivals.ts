// Explanations of a text that give no bytes: it is plain words, an ID, or a
// format that it fails. Where one is the likeliest, its note is the answer.

import { bech32, bech32m } from "@x/bech32";
import { parseTypeid, timeOf, ulidToUuid } from "@x/id/time";
import { DecodeError } from "@x/radix";
import { isEncryptedJwt } from "./jwt.ts";
import { ANY_LENGTH, armourOf } from "./marked.ts";
import type { Pasted } from "./pasted.ts";
import { lengthBits, proseBits } from "./prose.ts";
import { attempt, CERTAIN, LONG, SAMPLE } from "./reading.ts";

/** One such explanation. */
export interface Rival {
  note: string;
  bits: number;
}

// What it costs to name each of them, as a format's rarity does.
const PLAIN_TEXT_BITS = 4;
const ID_BITS = 7;
const DAMAGED_BITS = 10;

const LONGEST_TYPEID = 90;

function plainText(text: string): Rival {
  const scale = Math.max(1, text.length / SAMPLE);
  const bits = PLAIN_TEXT_BITS + lengthBits(text.length) +
    proseBits(text.slice(0, SAMPLE)) * scale;
  return { note: "this is probably just text, and not encoded", bits };
}

/** The words for the time in a ULID, a UUIDv7 or a TypeID, if it has one. */
export function madeAt(id: string): string {
  const time = attempt(() => timeOf(id));
  if (time instanceof DecodeError) return "";
  return `, made at ${new Date(time).toISOString()}`;
}

/** A ULID of the years 2004 to 2109, whose first 6 bits are then as good as known. */
const ULID = /^0[1-3][0-9A-HJKMNP-TV-Z]{24}$/i;
const ULID_BITS = 122;

// A ULID has its spare bits in front, so no byte codec gives its bytes.
function ulid(text: string): Rival | undefined {
  if (!ULID.test(text)) return;
  const note = `this is probably a ULID${
    madeAt(text)
  }, whose bits are the UUID ${ulidToUuid(text)}`;
  return { note, bits: ID_BITS + ULID_BITS };
}

function typeid(text: string): Rival | undefined {
  const id = text.length <= LONGEST_TYPEID && attempt(() => parseTypeid(text));
  if (!id || id instanceof DecodeError || !id.prefix) return;
  const note = `this is probably a TypeID${
    madeAt(text)
  }, whose bits are the UUID ${id.uuid}`;
  return { note, bits: ID_BITS + proseBits(id.prefix) + ULID_BITS };
}

const BECH32_SHAPE = /^([a-z][a-z\d-]{0,82})1([02-9ac-hj-np-z]{6,})$/i;
const COMMON_PREFIX = /^(bc|tb|npub|nsec|age|cosmos|addr)$/i;
/** Shorter text has the shape of bech32 too easily. */
const LEAST_DAMAGED_WORDS = 20;

/** Bech32 whose checksum fails, or holds for words that are no whole bytes. */
function bech32WithoutBytes(text: string): Rival | undefined {
  const shape = text.length <= LONG && BECH32_SHAPE.exec(text);
  if (!shape) return;
  const [, prefix, words] = shape;
  let damaged = words.length >= LEAST_DAMAGED_WORDS;
  for (const [name, { decodeWords }] of Object.entries({ bech32, bech32m })) {
    const read = attempt(() => decodeWords(text, ANY_LENGTH));
    if (read instanceof DecodeError) {
      damaged &&= read.code === "checksum";
      continue;
    }
    const note =
      `this is ${name} with the prefix "${read.prefix}" and a valid checksum, but its ${read.words.length} words of 5 bits are no whole bytes`;
    return { note, bits: CERTAIN };
  }
  if (!damaged) return;
  const note =
    "this is shaped like bech32, but its checksum fails: a character may be mistyped";
  const prefixBits = COMMON_PREFIX.test(prefix)
    ? 0
    : proseBits(prefix.toLowerCase());
  return { note, bits: DAMAGED_BITS + prefixBits + 5 * words.length };
}

function damagedArmour(text: string): Rival | undefined {
  const fault = armourOf(text);
  if (!(fault instanceof DecodeError)) return;
  const cause = fault.message.replace(/^Cannot decode \w+: /, "");
  return { note: `this is damaged armour: ${cause}`, bits: DAMAGED_BITS };
}

/** Texts that decode, but to wrong bytes, since they hold more than digits. */
const LAYOUTS: readonly (readonly [start: RegExp, note: string])[] = [
  [
    /^0{6,8}:? +([\da-f]{2}|[\da-f]{4})\s/i,
    "this is probably a hex dump, whose offsets are no data",
  ],
  [
    /^(GIT binary patch\s|literal \d+\r?\n|z\S{65}\r?\n[A-Za-z](\S{5})+(\s|$))/,
    "this is probably a Git binary patch, where a letter for its length starts each line",
  ],
];

function layout(text: string): Rival | undefined {
  const start = text.slice(0, SAMPLE);
  const [, note] = LAYOUTS.find(([pattern]) => pattern.test(start)) ?? [];
  return note === undefined ? undefined : { note, bits: DAMAGED_BITS };
}

function encryptedJwt(text: string): Rival | undefined {
  if (!isEncryptedJwt(text)) return;
  const note = "this is an encrypted JSON Web Token, which only its key opens";
  return { note, bits: CERTAIN };
}

const NOT_BASE58 = /[^1-9A-HJ-NP-Za-km-z]/;
/** The digits of 64 KiB, at 8 / log2(58) a byte. */
const MOST_BASE58_DIGITS = 89500;

function untriedBase58(text: string): Rival | undefined {
  if (text.length <= MOST_BASE58_DIGITS || NOT_BASE58.test(text)) return;
  const note = "this is probably base58, which is not tried over 64 KiB";
  return { note, bits: text.length * Math.log2(58) };
}

/** The explanations of a text that give no bytes. There is always one. */
export function rivalsOf({ given, trimmed, joined }: Pasted): Rival[] {
  return [
    plainText(trimmed),
    ulid(trimmed),
    typeid(trimmed),
    bech32WithoutBytes(joined),
    damagedArmour(given),
    layout(trimmed),
    encryptedJwt(joined),
    untriedBase58(joined),
  ].filter((rival) => rival !== undefined);
}
