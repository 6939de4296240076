// Bytes that say what they are: CIDs, addresses and the first bytes of files.

import { base58, base58xrp } from "@x/base58";
import { base58check } from "@x/base58/check";
import { DecodeError } from "@x/radix";
import { hex } from "@x/rfc4648";
import { leb128 } from "@x/varint";
import { attempt } from "./reading.ts";

/** What some bytes were recognised as. */
export interface Signature {
  note: string;
  /** How many bits less they cost than bytes that mean nothing. */
  saves: number;
}

/** The first bytes of common files, in hex. */
const FILES: readonly (readonly [start: string, kind: string])[] = [
  ["89504e470d0a1a0a", "a PNG image"],
  ["ffd8ff", "a JPEG image"],
  ["47494638", "a GIF image"],
  ["255044462d", "a PDF file"],
  ["504b0304", "a ZIP archive"],
  ["1f8b08", "gzip data"],
  ["0061736d", "a WebAssembly module"],
];

/** The bits that choose one of the signatures here. */
const CHOICE_BITS = 8;

function file(bytes: Uint8Array): Signature | undefined {
  const head = hex.encode(bytes.subarray(0, 8));
  const found = FILES.find(([start]) => head.startsWith(start));
  if (!found) return;
  const [start, kind] = found;
  const note = `the bytes start as ${kind} does`;
  return { note, saves: 4 * start.length - CHOICE_BITS };
}

/** A multihash of SHA-256: its code, its size, and 32 bytes. */
function cidVersion0(bytes: Uint8Array): Signature | undefined {
  if (bytes.length !== 34 || bytes[0] !== 0x12 || bytes[1] !== 32) return;
  return { note: "a CID (an IPFS content ID) of version 0", saves: 16 };
}

/** Four varints, for the version, the content, the hash and its size; a digest. */
function cidVersion1(bytes: Uint8Array): Signature | undefined {
  if (bytes[0] !== 1) return;
  const size = attempt(() => {
    const content = leb128.decode(bytes, 1);
    const hash = leb128.decode(bytes, content.offset);
    return leb128.decode(bytes, hash.offset);
  });
  if (size instanceof DecodeError || size.value < 16) return;
  if (size.offset + size.value !== bytes.length) return;
  return { note: "a CID (an IPFS content ID) of version 1", saves: 32 };
}

/** What a `did:key` holds: the varint of 0xed, and 32 bytes. */
function ed25519Key(bytes: Uint8Array): Signature | undefined {
  if (bytes.length !== 34 || bytes[0] !== 0xed || bytes[1] !== 1) return;
  return { note: "an Ed25519 public key after its multicodec", saves: 16 };
}

/** The first bytes of Base58Check values, by their size with the checksum. */
const CHECKED_VERSIONS: Readonly<Record<number, readonly number[]>> = {
  25: [0x00, 0x05, 0x1e, 0x30, 0x41, 0x6f, 0xc4], // addresses
  37: [0x80, 0xef], // private keys
  38: [0x80, 0xef],
  82: [0x04], // extended keys
};

/** Base58Check is ordinary base58 too, whether its checksum holds or not. */
function checked(bytes: Uint8Array, name: string): Signature | undefined {
  if (!CHECKED_VERSIONS[bytes.length]?.includes(bytes[0])) return;
  if (base58check.isValid(base58.encode(bytes))) {
    const note = "the last 4 bytes are a valid Base58Check checksum";
    return { note, saves: 32 };
  }
  // Every text in one of the two alphabets is in the other too, so only an
  // address of the XRP Ledger, which starts with its zero, counts there.
  if (name === base58xrp.name && bytes[0] !== 0) return;
  const note =
    "shaped like a Base58Check address or key, but its checksum fails: a character may be mistyped";
  return { note, saves: 8 };
}

/** What `bytes`, which the format `name` gave, are known to be. */
export function recognise(
  bytes: Uint8Array,
  name: string,
): Signature | undefined {
  switch (name) {
    case "base58":
      return cidVersion0(bytes) ?? checked(bytes, name) ?? file(bytes);
    case "base58xrp":
      return checked(bytes, name);
    case "multibase":
      return cidVersion1(bytes) ?? ed25519Key(bytes) ?? file(bytes);
    default:
      return file(bytes);
  }
}
