// Text that names its own format, by a checksum, a label or a first letter.

import { bech32, bech32m, decodeSegwit } from "@x/bech32";
import { decode as decodeMultibase } from "@x/multibase";
import { type Bytes, DecodeError } from "@x/radix";
import { concat } from "@x/radix/kit";
import { base64 } from "@x/rfc4648";
import { decodePem, type PemBlock } from "@x/rfc4648/pem";
import { contentOf } from "./content.ts";
import { readJwt } from "./jwt.ts";
import type { Pasted } from "./pasted.ts";
import { attempt, CERTAIN, LONG, type Reading } from "./reading.ts";

/** Bech32 with no limit, since invoices and keys are longer than addresses. */
export const ANY_LENGTH = { limit: Infinity } as const;

/** Under any other prefix, the shape of an address may be chance. */
const SEGWIT_PREFIX = /^(bc|tb|bcrt|t?ltc)$/;

function checked(name: string, bytes: Bytes, note: string): Reading {
  return { name, evidence: "checksum", bytes, note, bits: CERTAIN };
}

function readBech32(text: string): Reading | undefined {
  if (text.length > LONG) return;
  const address = attempt(() => decodeSegwit(text));
  if (
    !(address instanceof DecodeError) &&
    SEGWIT_PREFIX.test(address.prefix)
  ) {
    const { prefix, version, program } = address;
    const note =
      `the program of a SegWit address of version ${version}, with the prefix "${prefix}"`;
    return checked(version ? "bech32m" : "bech32", program, note);
  }
  for (const [name, { decode }] of Object.entries({ bech32, bech32m })) {
    const read = attempt(() => decode(text, ANY_LENGTH));
    if (read instanceof DecodeError) continue;
    return checked(name, read.bytes, `the prefix is "${read.prefix}"`);
  }
}

/** Base64 after a label, which the first group of each pattern holds. */
const LABELLED: readonly (readonly [pattern: RegExp, note: string])[] = [
  [/^data:[^,]{0,256};\s*base64,([^]*)/i, "the content of a data URL"],
  [
    /^sha(?:1|256|384|512)-([\w+/]{27,}=*)$/,
    "the digest in an integrity string",
  ],
  [/^(?:ssh|ecdsa|sk)-[\w@.-]+ (AAAA\S+)(?: .*)?$/, "an SSH public key"],
];

/** Base64 in a wrapper that leaves no doubt. */
function wrapped(bytes: Bytes, wrapper: string): Reading {
  const content = contentOf(bytes, "base64").note;
  const note = content ? `${wrapper}; ${content}` : wrapper;
  return { name: "base64", evidence: "prefix", bytes, note, bits: CERTAIN };
}

function readLabelled(text: string): Reading | undefined {
  for (const [pattern, note] of LABELLED) {
    const [, body] = pattern.exec(text) ?? [];
    const bytes = body && base64.tryDecode(body, { mode: "loose" });
    if (bytes) return wrapped(bytes, note);
  }
}

/** The blocks of an armoured text or their fault, if it has a `BEGIN` line. */
export function armourOf(text: string): PemBlock[] | DecodeError | undefined {
  return /---- ?BEGIN/.test(text) ? attempt(() => decodePem(text)) : undefined;
}

function readArmour(text: string): Reading | undefined {
  const blocks = armourOf(text);
  if (!Array.isArray(blocks) || !blocks.length) return;
  const label = `labelled "${blocks[0].label.replace(/[^ -~]/g, "?")}"`;
  const note = blocks.length === 1
    ? `an armoured block ${label}`
    : `${blocks.length} armoured blocks joined, the first ${label}`;
  return wrapped(concat(blocks.map(({ bytes }) => bytes)), note);
}

// One text in 64 of base64 starts with any given letter, and the rest is then a
// byte shorter. So a prefix must cost well over those 8 bits to prove nothing
// by itself: readable bytes, a CID or a narrower alphabet have to help it.
const MULTIBASE_BITS = 14;

/** The prefixes of multibase's whole-number formats. */
const WHOLE_NUMBER = /^[9kKzZ]/;

function readMultibase(text: string): Reading | undefined {
  if (text.length > LONG && WHOLE_NUMBER.test(text)) return;
  const read = attempt(() => decodeMultibase(text, { mode: "strict" }));
  if (read instanceof DecodeError || !read.bytes.length) return;
  const { bits, note } = contentOf(read.bytes, "multibase");
  const base = `the first character stands for ${read.name}`;
  return {
    name: "multibase",
    evidence: "prefix",
    bytes: read.bytes,
    note: note ? `${note}; ${base}` : base,
    bits: MULTIBASE_BITS + bits,
  };
}

/** The readings of a text in the formats that it names. */
export function readMarked({ trimmed, joined }: Pasted): Reading[] {
  return [
    readBech32(joined),
    readJwt(joined),
    readArmour(trimmed),
    readLabelled(trimmed),
    readMultibase(joined),
  ].filter((reading) => reading !== undefined);
}
