// The formats that the page offers, and the code that a program needs for each.

import { base45 } from "@x/base45";
import { base58, base58flickr, base58xmr, base58xrp } from "@x/base58";
import { base58check } from "@x/base58/check";
import { adobe85, ascii85, base85, z85 } from "@x/base85";
import { base91, base94json, base94max } from "@x/base94max";
import { bech32, type Bech32Codec, bech32m } from "@x/bech32";
import { crockford } from "@x/crockford";
import * as multibase from "@x/multibase";
import { baseX, bitCodec, type Codec } from "@x/radix";
import * as rfc4648 from "@x/rfc4648";

interface Described {
  readonly name: string;
  readonly about: string;
  /** The entry point that has it, without the scope. */
  readonly from: string;
  /** The name to import, if that is not the format's. */
  readonly imported?: string;
  /** The expression that encodes `data`, if it is more than `encode`. */
  readonly call?: string;
}

/** A format that takes input of any size, piece by piece. */
interface Streaming extends Described {
  readonly codec: Codec;
  readonly mostBytes?: undefined;
}

/** A format that needs its whole input at once, and so has a limit. */
interface Limited extends Described {
  readonly codec: Pick<Codec, "encode">;
  readonly mostBytes: number;
}

/** A format of the page. */
export type Format = Streaming | Limited;

/** The default limit of the formats that treat their input as one number. */
const WHOLE_NUMBER_BYTES = 65536;

const BECH32_PREFIX = "data";
/** Of 90 characters, the prefix, a 1 and the checksum leave 79, of 5 bits each. */
const BECH32_BYTES = 49;

function linear(from: string, codec: Codec, about: string): Streaming {
  return { name: codec.name, about, from, codec };
}

function whole(from: string, codec: Codec, about: string): Limited {
  return {
    name: codec.name,
    about,
    from,
    codec,
    mostBytes: WHOLE_NUMBER_BYTES,
  };
}

function inBase(base: number, about: string): Limited {
  const call = `baseX(${base}).encode(data)`;
  const name = `base${base}`;
  return {
    ...whole("radix", baseX(base), about),
    name,
    imported: "baseX",
    call,
  };
}

function prefixed(name: string, codec: Bech32Codec, about: string): Limited {
  return {
    name,
    about,
    from: "bech32",
    call: `${name}.encode("${BECH32_PREFIX}", data)`,
    mostBytes: BECH32_BYTES,
    codec: { encode: (data) => codec.encode(BECH32_PREFIX, data) },
  };
}

/** Every format, the everyday ones first. */
export const FORMATS: readonly Format[] = [
  linear("rfc4648", rfc4648.hex, "Two digits a byte"),
  linear("rfc4648", rfc4648.base32, "One case, easy to type"),
  whole("base58", base58, "Bitcoin's, with no look-alikes"),
  linear("rfc4648", rfc4648.base64, "Mail, PEM and data URLs"),
  linear("rfc4648", rfc4648.base64urlnopad, "URLs and tokens"),
  linear("rfc4648", rfc4648.base16, "Hex in upper case"),
  linear("rfc4648", rfc4648.base32nopad, "TOTP secrets"),
  linear("rfc4648", rfc4648.base32hex, "Sorts as its bytes do"),
  linear("rfc4648", rfc4648.base32hexnopad, "DNSSEC names"),
  linear("crockford", crockford, "Forgives I, L and O"),
  linear("multibase", multibase.base32z, "z-base-32"),
  prefixed("bech32", bech32, "A prefix and a checksum"),
  prefixed("bech32m", bech32m, "With a stronger checksum"),
  inBase(36, "Digits and one case"),
  linear("base45", base45, "QR codes"),
  whole("base58/check", base58check, "With a checksum"),
  whole("base58", base58flickr, "Flickr's alphabet"),
  whole("base58", base58xrp, "The XRP Ledger's alphabet"),
  linear("base58", base58xmr, "Monero's, in blocks"),
  {
    name: "multibase",
    about: "Names its own format",
    from: "multibase",
    imported: "encode",
    call: 'encode("base58btc", data)',
    mostBytes: WHOLE_NUMBER_BYTES,
    codec: { encode: (data) => multibase.encode("base58btc", data) },
  },
  inBase(62, "Digits and both cases"),
  linear("rfc4648", rfc4648.base64nopad, "With no padding"),
  linear("rfc4648", rfc4648.base64url, "For URLs, with padding"),
  linear("base85", z85, "ZeroMQ's"),
  linear("base85", ascii85, "With no frame"),
  linear("base85", adobe85, "PDF and PostScript"),
  linear("base85", base85, "Git's and Python's"),
  linear("base94max", base91, "basE91"),
  linear("base94max", base94max, "All of visible ASCII"),
  linear("base94max", base94json, "Needs no escapes in JSON"),
  {
    ...linear("radix", bitCodec(2), "Bits, the highest first"),
    name: "base2msbf",
    imported: "bitCodec",
    call: "bitCodec(2).encode(data)",
  },
];

/** The line that imports `format` from the packages of `scope`. */
export function importLine(format: Format, scope: string): string {
  const { name, imported = name, from, call } = format;
  const line = `import { ${imported} } from "${scope}/${from}";`;
  return call ? `${line} // ${call}` : line;
}
