import type { Codec } from "@x/radix";

/**
 * A codec that the command offers. Its package is loaded only when it is used.
 */
export interface FormatEntry {
  readonly name: string;
  readonly about: string;
  /** How many symbols it has. */
  readonly base: number;
  load(): Promise<Codec>;
}

/** What whole-number formats take here. */
export const MAX_BYTES = 16777216;

type Row = readonly [name: string, base: number, about: string];

function from(load: () => Promise<object>, ...rows: Row[]): FormatEntry[] {
  return rows.map(([name, base, about]) => ({
    name,
    base,
    about,
    load: async () => (await load() as Record<string, Codec>)[name],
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
  ];
}
