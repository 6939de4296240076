// The plain codecs that are tried, and what is known of how each is spelled.

import { base45 } from "@x/base45";
import { base58, base58flickr, base58xmr, base58xrp } from "@x/base58";
import { base58check } from "@x/base58/check";
import { adobe85, ascii85, base85, z85 } from "@x/base85";
import { base91, base94json, base94max } from "@x/base94max";
import { crockford } from "@x/crockford";
import { base32z } from "@x/multibase";
import { baseX, bitCodec, type Codec } from "@x/radix";
import {
  base16,
  base32,
  base32hex,
  base32hexnopad,
  base32nopad,
  base64,
  base64nopad,
  base64url,
  base64urlnopad,
  hex,
} from "@x/rfc4648";

/** How a format's text may differ from what its encoder writes. */
export interface Habits {
  /** The case that it writes, if it reads both. */
  case?: "lower" | "upper";
  /** The runs that it passes over, if they are not just white space. */
  gaps?: RegExp;
  /** The characters that it reads as other ones. */
  strays?: RegExp;
  /** What may stand before its digits, or around them. */
  mark?: RegExp;
  /** Whether nearly any ASCII is in its alphabet. */
  wide?: boolean;
  /** The note for bytes that mean nothing. */
  caveat?: string;
}

/** A codec to try. */
export interface Format extends Habits {
  name: string;
  codec: Codec;
  /** The bits that name it: one more for a format that is half as common. */
  rarity: number;
}

const HEX: Habits = { gaps: /(?:[\s:-]|0x)+/gi, mark: /^0x/i };
const BASE32: Habits = { case: "upper", gaps: /[\s-]+/g, strays: /[018]/g };
const CROCKFORD: Habits = { ...BASE32, strays: /[ILO]/gi };
const BASE64: Habits = { strays: /[-_]/g };
const BASE64_URL: Habits = { strays: /[+/]/g };
const BASE58: Habits = {
  caveat: "the bytes do not show which of base58's alphabets is meant",
};
const WIDE: Habits = { wide: true };
const SPACES: Habits = { gaps: /[\t\r\n]+/g };

type Row = [name: string, codec: Codec, rarity: number, habits?: Habits];

function rows(): Row[] {
  return [
    ["base2msbf", bitCodec(2), 6],
    ["hex", hex, 2, { ...HEX, case: "lower" }],
    ["base16", base16, 3.5, { ...HEX, case: "upper" }],
    ["base32", base32, 4.5, BASE32],
    ["base32nopad", base32nopad, 5, BASE32],
    ["base32hex", base32hex, 9, { case: "upper" }],
    ["base32hexnopad", base32hexnopad, 9.5, { case: "upper" }],
    ["crockford", crockford, 7, CROCKFORD],
    ["base32z", base32z, 10, { case: "lower" }],
    ["base36", baseX(36), 10, { case: "lower" }],
    ["base45", base45, 9, { ...SPACES, case: "upper" }],
    ["base58", base58, 4, BASE58],
    ["base58check", base58check, 6],
    ["base58flickr", base58flickr, 11],
    ["base58xrp", base58xrp, 11.5],
    ["base58xmr", base58xmr, 12],
    ["base62", baseX(62), 11],
    ["base64", base64, 1.5, BASE64],
    ["base64urlnopad", base64urlnopad, 3, BASE64_URL],
    ["base64url", base64url, 4, BASE64_URL],
    ["base64nopad", base64nopad, 4.5, BASE64],
    ["adobe85", adobe85, 8, { mark: /^<~|~>$/ }],
    ["ascii85", ascii85, 8, WIDE],
    ["z85", z85, 8.5, WIDE],
    ["base85", base85, 9, WIDE],
    ["base91", base91, 11, WIDE],
    ["base94max", base94max, 13, WIDE],
    ["base94json", base94json, 14, { ...SPACES, ...WIDE }],
  ];
}

let made: Format[] | undefined;

/** Every plain codec that is tried. */
export function formats(): readonly Format[] {
  return made ??= rows().map(([name, codec, rarity, habits]) => (
    { name, codec, rarity, ...habits }
  ));
}
