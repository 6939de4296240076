// Every byte codec, beside its description for the reference.

import { sha256 } from "@noble/hashes/sha2.js";
import { base45 } from "@x/base45";
import * as b58 from "@x/base58";
import { base58check } from "@x/base58/check";
import * as b85 from "@x/base85";
import * as b94 from "@x/base94max";
import { crockford } from "@x/crockford";
import { base32z } from "@x/multibase";
import {
  baseX,
  bitCodec,
  type Codec,
  fixedWidth,
  unicodeAlphabet,
} from "@x/radix";
import * as rfc from "@x/rfc4648";
import { accelerate } from "@x/simd";
import type { Spec } from "./reference.ts";

/** A codec under test. */
export interface Subject {
  label: string;
  codec: Codec;
  spec: Spec;
}

/** The characters of `text`, in which `a-z` stands for a run. */
function runs(text: string): string[] {
  return [...text.replace(/(.)-(.)/g, (_, from, to) => {
    const [first, last] = [from.charCodeAt(0), to.charCodeAt(0)];
    return String.fromCharCode(
      ...Array.from({ length: last - first + 1 }, (_, i) => first + i),
    );
  })];
}

const PAD = { "=": "<pad>" };
const SPACES = Object.fromEntries(
  [..."\0\t\n\f\r "].map((space) => [space, ""]),
);
const BITCOIN = runs("1-9A-HJ-NP-Za-km-z");
const EMOJI = [..."🌑🌒🌓🌔🌕🌖🌗🌘"];
const WORDS = ["no", "yes", "ya", "n🌓"];

function hex(symbols: string): Spec {
  return {
    family: "hex",
    symbols: runs(symbols),
    foldCase: true,
    loose: { x: "<x>", ":": "<:>", "-": "<:>" },
  };
}

function base32(symbols: string, padding?: string): Spec {
  const typed = symbols === "A-Z2-7" &&
    { dangling: true, loose: { "-": "", 0: "O", 1: "L", 8: "B" } };
  return {
    family: "bits",
    symbols: runs(symbols),
    foldCase: true,
    strict: PAD,
    group: 8,
    padding,
    ...typed,
  };
}

function base64([a, b]: string, padding?: string): Spec {
  const loose = { "+": a, "-": a, "/": b, "_": b };
  return {
    family: "bits",
    symbols: [...runs("A-Za-z0-9"), a, b],
    strict: PAD,
    loose,
    group: 4,
    refusesArmour: true,
    padding,
  };
}

function named(): [Codec, Spec][] {
  const ascii85: Spec = {
    family: "85",
    symbols: runs("!-u"),
    strict: { z: "<z>" },
    standard: SPACES,
  };
  return [
    [rfc.hex, hex("0-9a-f")],
    [rfc.base16, hex("0-9A-F")],
    [rfc.base32, base32("A-Z2-7", "=")],
    [rfc.base32nopad, base32("A-Z2-7")],
    [rfc.base32hex, base32("0-9A-V", "=")],
    [rfc.base32hexnopad, base32("0-9A-V")],
    [rfc.base64, base64("+/", "=")],
    [rfc.base64nopad, base64("+/")],
    [rfc.base64url, base64("-_", "=")],
    [rfc.base64urlnopad, base64("-_")],
    [crockford, {
      family: "bits",
      symbols: runs("0-9A-HJKMNP-TV-Z"),
      foldCase: true,
      standard: { "-": "", O: "0", I: "1", L: "1" },
    }],
    [base32z, {
      family: "bits",
      symbols: [..."ybndrfg8ejkmcpqxot1uwisza345h769"],
      foldCase: true,
    }],
    [base45, {
      family: "45",
      symbols: [...runs("0-9A-Z"), ..." $%*+-./:"],
      foldCase: true,
    }],
    [b58.base58, { family: "number", symbols: BITCOIN }],
    [b58.base58flickr, {
      family: "number",
      symbols: runs("1-9a-km-zA-HJ-NP-Z"),
    }],
    [b58.base58xrp, {
      family: "number",
      symbols: [
        ..."rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz",
      ],
    }],
    [b58.base58xmr, { family: "monero", symbols: BITCOIN }],
    [base58check, { family: "check", symbols: BITCOIN, sha256 }],
    [b85.z85, {
      family: "85",
      symbols: [...runs("0-9a-zA-Z"), ...".-:+=^!/*?&<>()[]{}@%$#"],
    }],
    [b85.ascii85, ascii85],
    [b85.adobe85, {
      ...ascii85,
      framed: true,
      strict: { z: "<z>", "~": "<~>" },
    }],
    [b85.base85, {
      family: "85",
      symbols: [...runs("0-9A-Za-z"), ..."!#$%&()*+-;<=>?@^_`{|}~"],
    }],
    [b94.base91, {
      family: "pairs",
      symbols: [...runs("A-Za-z0-9"), ...'!#$%&()*+,./:;<=>?@[]^_`{|}~"'],
    }],
    [b94.base94max, { family: "pairs", symbols: runs("!-~") }],
    [b94.base94json, { family: "pairs", symbols: runs(" \x7f!#-[]-~") }],
  ];
}

function custom(): [Codec, Spec][] {
  const bits = (
    symbols: string[],
    padding?: string,
    group?: number,
    foldCase?: boolean,
  ): [Codec, Spec] => [
    bitCodec(symbols, { padding, groupSize: group, foldCase }),
    {
      family: "bits",
      symbols,
      padding,
      group,
      foldCase,
      strict: padding ? { [padding]: "<pad>" } : {},
    },
  ];
  const number = (
    symbols: string[],
  ): [Codec, Spec] => [baseX(symbols), { family: "number", symbols }];
  const fixed = (
    symbols: string[],
  ): [Codec, Spec] => [fixedWidth(symbols), { family: "fixed", symbols }];
  return [
    bits(["0", "1"]),
    bits(WORDS, undefined, undefined, true),
    bits(EMOJI, "⭐", 8),
    bits(runs("0-7"), "=", 8),
    bits(runs(" -?")),
    bits(runs("a-z0-5"), "=", 8, true),
    bits(runs("A-Z2-7"), "*", 5),
    bits(runs("\0-\x7f")),
    bits([...unicodeAlphabet(256)]),
    [baseX(36), { family: "number", symbols: runs("0-9a-z"), foldCase: true }],
    number(["0", "1"]),
    number(WORDS.slice(0, 3)),
    number(EMOJI.slice(0, 7)),
    number([...unicodeAlphabet(4097)]),
    fixed(BITCOIN),
    fixed(runs("0-9a-v")),
    fixed(EMOJI.slice(0, 3)),
    fixed([...unicodeAlphabet(255)]),
    // For the kernel: 58 symbols, with a tab and a space among them.
    number([...runs(" -X"), "\t"]),
  ];
}

/** The codecs that have names. */
export function namedSubjects(): Subject[] {
  return named().map(([codec, spec]) => ({ label: codec.name, codec, spec }));
}

/**
 * Those, some for custom alphabets, and each again if this engine accelerates
 * it.
 */
export function subjects(): Subject[] {
  const plain = [
    ...namedSubjects(),
    ...custom().map(([codec, spec], i) => ({
      label: `${codec.name} (custom ${i})`,
      codec,
      spec,
    })),
  ];
  const fast = plain.map((subject) => ({
    ...subject,
    label: `accelerated ${subject.label}`,
    codec: accelerate(subject.codec),
  }));
  return [...plain, ...fast.filter(({ codec }, i) => codec !== plain[i].codec)];
}
