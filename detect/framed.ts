// Text that names its own format, by a checksum, a header or a first letter.

import { decodeSegwit } from "@x/bech32";
import { decode as decodeMultibase } from "@x/multibase";
import * as framed from "@x/pasted/framed";
import { type Codec, DecodeError } from "@x/radix";
import { utf8Chunks } from "@x/radix/kit";
import { base64url } from "@x/rfc4648";
import { contentOf } from "./content.ts";
import { readId } from "./ids.ts";
import { attempt, CERTAIN, LONG, type Reading, SAMPLE } from "./reading.ts";
import { insideOf, joinLines, wrapped } from "./unwrapped.ts";

function readBech32(
  name: "bech32" | "bech32m",
  lines: string,
): Reading | undefined {
  const text = joinLines(lines);
  const warnings: string[] = [];
  const warn = (reason: string): number => warnings.push(reason);
  const bytes = attempt(() => framed[name].decode(text, undefined, warn));
  if (bytes instanceof DecodeError) return;
  const prefix = text.slice(0, text.lastIndexOf("1")).toLowerCase();
  const note = framed.isSegwitPrefix(prefix)
    ? warnings[0] ??
      `the program of a SegWit address of version ${
        decodeSegwit(text).version
      }, with the prefix "${prefix}"`
    : `the prefix is "${prefix}"`;
  return { name, evidence: "checksum", bytes, note, bits: CERTAIN };
}

/** The latest time that a `Date` writes with a year of four digits. */
const LAST_SECOND = 253402300799;

/** The JSON object in a part of `token`. It is empty if the part holds none. */
export function fieldsOf(
  part: framed.FramedFormat,
  token: string,
): Record<string, unknown> {
  try {
    return Object(JSON.parse(utf8Chunks()(part.decode(token), true)));
  } catch (error) {
    if (error instanceof SyntaxError) return {};
    throw error;
  }
}

function readJwt(lines: string): Reading | undefined {
  const text = joinLines(lines);
  const { alg } = fieldsOf(framed.jwtHeader, text);
  if (typeof alg !== "string") return;
  const bytes = attempt(() => framed.jwt.decode(text));
  if (bytes instanceof DecodeError) return;
  const { exp } = fieldsOf(framed.jwt, text);
  // The header is a stranger's text, so only a plain name is repeated.
  const isPlain = /^[\w-]{1,20}$/.test(alg);
  let note = `the payload of a JSON Web Token${isPlain ? ` (${alg})` : ""}`;
  note += "; the signature was not checked";
  if (text.endsWith(".")) note += ", and it has none";
  if (typeof exp === "number" && exp >= 0 && exp <= LAST_SECOND) {
    note += `; its expiry is ${new Date(exp * 1000).toISOString()}`;
  }
  return { name: "jwt", evidence: "prefix", bytes, note, bits: CERTAIN };
}

// One text in 64 of base64 starts with any given letter, and the rest is then a
// byte shorter. So a prefix must cost well over those 8 bits to prove nothing
// by itself: readable bytes, a CID or a narrower alphabet have to help it.
const MULTIBASE_BITS = 14;

/** The prefixes of multibase's whole-number formats. */
const WHOLE_NUMBER = /^[9kKzZ]/;

function readMultibase(text: string): Reading | undefined {
  if (text.length > LONG && WHOLE_NUMBER.test(text)) return;
  const read = attempt(() =>
    decodeMultibase(joinLines(text), { mode: "strict" })
  );
  if (read instanceof DecodeError || !read.bytes.length) return;
  const { bytes, name } = read;
  const content = contentOf(bytes, "multibase");
  const base = `the first character stands for ${name}`;
  const note = content.note ? `${content.note}; ${base}` : base;
  const bits = MULTIBASE_BITS + content.bits;
  return { name: "multibase", evidence: "prefix", bytes, note, bits };
}

/** A format, what its text must hold, and what reads that once it is unwrapped. */
type Row = readonly [
  format: Codec | framed.FramedFormat,
  mayFit: (given: string) => boolean,
  read: (text: string) => Reading | undefined,
];

const mayBeBech32 = (given: string): boolean =>
  given.length <= LONG && /1[\s02-9ac-hj-np-z\\%]{6}/i.test(given);

const ROWS: readonly Row[] = [
  [framed.bech32, mayBeBech32, (text) => readBech32("bech32", text)],
  [framed.bech32m, mayBeBech32, (text) => readBech32("bech32m", text)],
  [framed.jwt, (given) => given.includes(".") || given.includes("%2"), readJwt],
  [framed.multibase, (given) => /\w/.test(given), readMultibase],
  [base64url, (given) => given.length <= SAMPLE, readId],
];

/** The readings of `given` in the formats that it names itself. */
export function framedReadings(given: string): Reading[] {
  return ROWS.flatMap(([format, mayFit, read]) => {
    const inside = mayFit(given) && insideOf(format, given);
    const reading = inside && read(inside.text.trim());
    return reading ? [wrapped(reading, inside, given)] : [];
  });
}
