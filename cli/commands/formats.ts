// The formats that the command offers. Each is loaded only when it is used.

import type { Codec } from "@x/radix";
import type { FramedFormat } from "./framed/format.ts";

/** A format that is a codec of the library, or is built like one. */
export interface FormatEntry {
  readonly name: string;
  readonly about: string;
  /** How many symbols it has. */
  readonly base: number;
  load(): Promise<Codec>;
}

/** A format that is no codec, since its text holds more than the bytes. */
export interface FramedEntry {
  readonly name: string;
  readonly about: string;
  loadFramed(): Promise<FramedFormat>;
}

/** What the formats that cannot stream take here: 16 MiB. */
export const MAX_BYTES: number = 16 * 1024 * 1024;

type Row = readonly [name: string, base: number, about: string];

async function exported<T>(
  load: () => Promise<object>,
  name: string,
): Promise<T> {
  return (await load() as Record<string, T>)[name];
}

function from(load: () => Promise<object>, ...rows: Row[]): FormatEntry[] {
  return rows.map(([name, base, about]) => ({
    name,
    base,
    about,
    load: () => exported<Codec>(load, name),
  }));
}

/**
 * Every codec, by its export name; of two alike, the more common comes first.
 */
export function formats(): FormatEntry[] {
  return [
    ...from(
      () => import("@x/rfc4648"),
      ["hex", 16, "hex in lower case"],
      ["base16", 16, "hex in upper case"],
      ["base32", 32, "RFC 4648 base32"],
      ["base32nopad", 32, "base32 without padding, as in TOTP secrets"],
      ["base32hex", 32, "RFC 4648 base32 in 0-9A-V"],
      ["base32hexnopad", 32, "base32hex without padding"],
      ["base64", 64, "RFC 4648 base64"],
      ["base64nopad", 64, "base64 without padding"],
      ["base64url", 64, "base64 for URLs and file names"],
      ["base64urlnopad", 64, "base64url without padding, as in JWTs"],
    ),
    ...from(() => import("@x/crockford"), [
      "crockford",
      32,
      "Crockford's base 32",
    ]),
    ...from(() => import("@x/multibase"), ["base32z", 32, "z-base-32"]),
    ...from(
      () => import("./number_formats.ts"),
      ["base36", 36, "one number in 0-9a-z"],
      ["base62", 62, "one number in 0-9A-Za-z"],
    ),
    ...from(
      () => import("@x/base58"),
      ["base58", 58, "Bitcoin's base58"],
      ["base58flickr", 58, "base58 in Flickr's alphabet"],
      ["base58xrp", 58, "base58 in the XRP Ledger's alphabet"],
      ["base58xmr", 58, "Monero's base58, in blocks"],
    ),
    ...from(() => import("@x/base58/check"), [
      "base58check",
      58,
      "base58 with a checksum",
    ]),
    ...from(
      () => import("@x/base85"),
      ["z85", 85, "ZeroMQ's base 85"],
      ["ascii85", 85, "Ascii85 with no frame"],
      ["adobe85", 85, "Ascii85 between <~ and ~>, as in PDF"],
      ["base85", 85, "Git's and Python's base 85"],
    ),
    ...from(
      () => import("@x/base94max"),
      ["base91", 91, "basE91"],
      ["base94max", 94, "Base94Max"],
      ["base94json", 94, "Base94Max that needs no escapes in JSON"],
    ),
    ...from(
      () => import("./bit_strings.ts"),
      ["base2msbf", 2, "bits, the highest of each byte first"],
      ["base2lsbf", 2, "bits, the lowest of each byte first"],
    ),
  ];
}

/** The formats whose text holds more than the bytes, such as a prefix. */
export function framedFormats(): FramedEntry[] {
  const rows = [
    [
      "bech32",
      "bech32: a prefix, bytes and a checksum",
      () => import("./framed/bech32.ts"),
    ],
    [
      "bech32m",
      "bech32 with the better checksum of BIP 350",
      () => import("./framed/bech32.ts"),
    ],
    [
      "multibase",
      "text whose first character names its format",
      () => import("./framed/multibase.ts"),
    ],
    [
      "jwt",
      "the payload of a JSON Web Token (only with -d)",
      () => import("./framed/jwt.ts"),
    ],
  ] as const;
  return rows.map(([name, about, load]) => ({
    name,
    about,
    loadFramed: () => exported<FramedFormat>(load, name),
  }));
}

/** Every name that can stand for FORMAT on the command line. */
export function allFormats(): (FormatEntry | FramedEntry)[] {
  return [...formats(), ...framedFormats()];
}
