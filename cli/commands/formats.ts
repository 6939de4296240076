// The formats that the command offers. Most runs use one of RFC 4648's; any
// other is loaded only when it is used.

import type { Codec } from "@x/radix";
import * as rfc4648 from "@x/rfc4648";
import type { Decodable, Frame, MakeEncoder } from "./format.ts";

/** A format that is a codec of the library, or is built like one. */
export interface FormatEntry {
  readonly name: string;
  readonly about: string;
  load(): Promise<Codec>;
}

/** A format that is no codec, since its text holds more than the bytes. */
export interface FramedEntry {
  readonly name: string;
  readonly about: string;
  /** The option that writing it needs. */
  readonly frame?: keyof Frame;
  loadWriter(): Promise<MakeEncoder>;
  /** With `header`, the reader of a token's header. */
  loadReader(header?: boolean): Promise<Decodable>;
}

/** Either kind of format. */
export type AnyEntry = FormatEntry | FramedEntry;

type Row = readonly [name: string, about: string];

/** The entries for codecs that one module exports. */
function from(
  load: () => object | Promise<object>,
  ...rows: Row[]
): FormatEntry[] {
  return rows.map(([name, about]) => ({
    name,
    about,
    load: async () => (await load() as Record<string, Codec>)[name],
  }));
}

function framed(
  name: "bech32" | "bech32m" | "multibase" | "jwt",
  about: string,
  frame?: keyof Frame,
): FramedEntry {
  return {
    name,
    about,
    frame,
    loadWriter: async () => (await import("./framed.ts"))[name],
    loadReader: async (header) =>
      (await import("@x/pasted/framed"))[header ? "jwtHeader" : name],
  };
}

/** Every codec, by its export name. */
export function formats(): FormatEntry[] {
  return [
    ...from(
      () => rfc4648,
      ["hex", "hex in lower case"],
      ["base16", "hex in upper case"],
      ["base32", "RFC 4648 base32"],
      ["base32nopad", "base32 without padding, as in TOTP secrets"],
      ["base32hex", "RFC 4648 base32 in 0-9A-V"],
      ["base32hexnopad", "base32hex without padding"],
      ["base64", "RFC 4648 base64"],
      ["base64nopad", "base64 without padding"],
      ["base64url", "base64 for URLs and file names"],
      ["base64urlnopad", "base64url without padding, as in JWTs"],
    ),
    ...from(
      () => import("@x/crockford"),
      ["crockford", "Crockford's base 32"],
    ),
    ...from(
      () => import("@x/multibase"),
      ["base32z", "z-base-32"],
    ),
    ...from(
      () => import("./number_formats.ts"),
      ["base36", "one number in 0-9a-z"],
      ["base62", "one number in 0-9A-Za-z"],
    ),
    ...from(
      () => import("@x/base45"),
      ["base45", "RFC 9285 base45, for QR codes"],
    ),
    ...from(
      () => import("@x/base58"),
      ["base58", "Bitcoin's base58"],
      ["base58flickr", "base58 in Flickr's alphabet"],
      ["base58xrp", "base58 in the XRP Ledger's alphabet"],
      ["base58xmr", "Monero's base58, in blocks"],
    ),
    ...from(
      () => import("@x/base58/check"),
      ["base58check", "base58 with a checksum"],
    ),
    ...from(
      () => import("@x/base85"),
      ["z85", "ZeroMQ's base 85"],
      ["ascii85", "Ascii85 with no frame"],
      ["adobe85", "Ascii85 between <~ and ~>, as in PDF"],
      ["base85", "Git's and Python's base 85"],
    ),
    ...from(
      () => import("@x/base94max"),
      ["base91", "basE91"],
      ["base94max", "Base94Max"],
      ["base94json", "Base94Max that needs no escapes in JSON"],
    ),
    ...from(
      () => import("./bit_strings.ts"),
      ["base2msbf", "bits, the highest of each byte first"],
      ["base2lsbf", "bits, the lowest of each byte first"],
    ),
  ];
}

/** Every name that can stand for FORMAT on the command line. */
export function allFormats(): AnyEntry[] {
  return [
    ...formats(),
    framed(
      "bech32",
      "a prefix, the bytes and a checksum, as in BIP 173",
      "prefix",
    ),
    framed("bech32m", "bech32 with the better checksum of BIP 350", "prefix"),
    framed("multibase", "text whose first character names its format", "base"),
    framed("jwt", "print the payload or header of a JSON Web Token"),
  ];
}
