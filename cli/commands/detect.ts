// `xenc detect`: the formats that a text decodes in, likeliest first.

import { bech32, type Bech32Codec, bech32m, decodeSegwit } from "@x/bech32";
import { parseTypeid, timeOf, ulidToUuid, uuidToUlid } from "@x/id/time";
import * as multibase from "@x/multibase";
import { DecodeError } from "@x/radix";
import { hex } from "@x/rfc4648";
import { ArmourError, unwrapper } from "../input/armour.ts";
import { Failure, UNSAFE } from "../host/failure.ts";
import { formats, MAX_BYTES } from "./formats.ts";
import { savedText } from "../input/saved_text.ts";
import type { Source } from "../input/source.ts";

/** What speaks for a format, the strongest first. */
const EVIDENCE = [
  "checksum",
  "prefix",
  "canonical",
  "accepted",
  "loose",
] as const;

interface Match {
  name: string;
  evidence: typeof EVIDENCE[number];
  /**
   * The size of the alphabet: the smaller, the less likely a match by chance.
   */
  base: number;
  bytes: Uint8Array;
  /** Shown in place of the bytes. */
  note?: string;
}

/** The result of `read`, or `undefined` if it refuses its text. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (
      !(error instanceof DecodeError || error instanceof RangeError ||
        error instanceof ArmourError)
    ) throw error;
  }
}

function joinLines(text: string): string {
  return text.replace(/[\r\n]/g, "");
}

async function codecMatches(text: string): Promise<Match[]> {
  const plain = joinLines(text);
  const unwrapped = joinLines(attempt(() => unwrapper()(text, true)) ?? text);
  const matches: Match[] = [];
  for (const { name, base, load } of formats()) {
    const { isValid, tryDecode } = await load();
    const body = name.startsWith("base64") ? unwrapped : plain;
    const bytes = tryDecode(body, { mode: "loose" });
    if (!bytes) continue;
    const marked = body !== plain || name === "adobe85" ||
      name === "hex" && /^0x/i.test(body);
    const form = isValid(body, { mode: "strict" })
      ? "canonical"
      : isValid(body)
      ? "accepted"
      : "loose";
    const evidence = name === "base58check"
      ? "checksum"
      : marked
      ? "prefix"
      : form;
    matches.push({ name, evidence, base, bytes });
  }
  return matches;
}

function idMatch(
  name: string,
  evidence: Match["evidence"],
  base: number,
  uuid: string,
  timed: string,
): Match {
  const time = attempt(() => timeOf(timed));
  const bytes = hex.decode(uuid.replaceAll("-", ""));
  return {
    name,
    evidence,
    base,
    bytes,
    note: time === undefined ? uuid : new Date(time).toISOString(),
  };
}

function bech32Match(name: string, codec: Bech32Codec, text: string): Match {
  const options = { limit: Infinity };
  const { prefix, words } = codec.decodeWords(text, options);
  const bytes = attempt(() => codec.decode(text, options).bytes);
  const note = `prefix ${prefix}, ${
    bytes ? preview(bytes) : `${words.length} words`
  }`;
  return {
    name,
    evidence: "checksum",
    base: 32,
    bytes: bytes ?? new Uint8Array(words.length * 5 >> 3),
    note,
  };
}

/**
 * The formats that are no plain codecs. Each throws if the text is not in it.
 */
const OTHERS: readonly ((text: string) => Match)[] = [
  (text) => {
    const { prefix, version, program: bytes } = decodeSegwit(text);
    const note = `prefix ${prefix}, version ${version}, ${preview(bytes)}`;
    return { name: "segwit", evidence: "checksum", base: 32, bytes, note };
  },
  (text) => bech32Match("bech32", bech32, text),
  (text) => bech32Match("bech32m", bech32m, text),
  (text) => {
    const uuid = ulidToUuid(uuidToUlid(text));
    return idMatch(
      attempt(() => timeOf(uuid)) === undefined ? "uuid" : "uuidv7",
      "prefix",
      16,
      uuid,
      uuid,
    );
  },
  (text) => {
    const { prefix, uuid } = parseTypeid(text);
    return idMatch("typeid", prefix ? "prefix" : "canonical", 32, uuid, uuid);
  },
  (text) =>
    idMatch(
      "ulid",
      text === text.toUpperCase() ? "canonical" : "accepted",
      32,
      ulidToUuid(text),
      text,
    ),
  (text) => {
    const { name, bytes } = multibase.decode(text, { mode: "strict" });
    return {
      name: `multibase ${name}`,
      evidence: "prefix",
      base: parseInt(name.slice(4)),
      bytes,
    };
  },
];

/**
 * The start of `bytes`: as text if all of that is safe to show, or else in hex.
 */
function preview(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 32);
  const more = bytes.length > head.length;
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(head, {
    stream: more,
  });
  const quoted = JSON.stringify(text);
  if (!/\ufffd|\\u/.test(quoted) && quoted.search(UNSAFE) < 0) {
    return quoted + (more ? "..." : "");
  }
  return hex.encode(bytes.subarray(0, 16)) + (bytes.length > 16 ? "..." : "");
}

async function readAll({ chunks }: Source): Promise<string> {
  const toText = savedText();
  let text = "";
  for await (const chunk of chunks) {
    text += toText(chunk, false);
    if (text.length > 2 * MAX_BYTES) {
      throw new Failure(
        "Cannot detect the format: the text is over 32 MiB (give its start)",
      );
    }
  }
  return text + toText(new Uint8Array(), true);
}

/** A line for each format that the text of `source` decodes in. */
export async function detect(source: Source): Promise<string[]> {
  const text = (await readAll(source)).trim();
  if (!text) throw new Failure("Cannot detect the format: there is no text");
  const matches = [
    ...OTHERS.flatMap((match) => attempt(() => match(text)) ?? []),
    ...await codecMatches(text),
  ]
    .sort((a, b) =>
      EVIDENCE.indexOf(a.evidence) - EVIDENCE.indexOf(b.evidence) ||
      a.base - b.base
    );
  if (!matches.length) {
    throw new Failure("Cannot detect the format: the text decodes in none");
  }
  const width = Math.max(...matches.map(({ name }) => name.length));
  return matches.map(({ name, evidence, bytes, note }) => {
    const size = `${bytes.length} ${bytes.length === 1 ? "byte " : "bytes"}`;
    return [
      name.padEnd(width),
      evidence.padEnd(9),
      size.padStart(10),
      note ?? preview(bytes),
    ].join("  ");
  });
}
