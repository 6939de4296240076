// A call or two for what is no byte codec, with text beyond ASCII where it may
// be, and with a fault. Their answers must be the same on every host.

import { bech32m } from "@x/bech32";
import { keysBetween } from "@x/bisect/keys";
import { inc } from "@x/counter";
import { parityCodec } from "@x/crockford";
import { detect } from "@x/detect";
import * as multibase from "@x/multibase";
import { convert, integerCodec } from "@x/radix";
import { base32, base64, enB64, enU64 } from "@x/rfc4648";
import { decodePem, encodePem } from "@x/rfc4648/pem";
import { tupleKey } from "@x/tuple";
import { int64, vle } from "@x/varint";
import { decodeVlq, encodeVlq } from "@x/varint/vlq";
import { toHex } from "../../reference.ts";

const TEXT = "pebbles é 🌓";

/** What `detect` says of `text`, as JSON. */
function readings(text: string): string {
  return JSON.stringify(
    detect(text).map((reading) => ({
      ...reading,
      bytes: toHex(reading.bytes),
      // The language leaves the last digits of a logarithm to the engine.
      likelihood: reading.likelihood.toPrecision(10),
    })),
  );
}

function tuple(): string {
  const { encode, decode } = tupleKey(["string", "float", "bigint", "bytes"]);
  const key = encode([TEXT, -0.1, 2n ** 70n, Uint8Array.of(0, 255)]);
  return `${key} ${decode(key)}`;
}

/** The calls, by name. */
export const SAMPLES: Record<string, () => unknown> = {
  "a counter": () => inc("z"),
  "keys": () => keysBetween(null, null, 5),
  "a tuple": tuple,
  "bech32m": () => bech32m.encode("a", TEXT),
  "a bad checksum": () => bech32m.decode("a1lqfn3q"),
  "multibase": () => multibase.decode(multibase.encode("base36", TEXT)).bytes,
  "a conversion": () => convert("9".repeat(300), 10, "🌑🌒🌓"),
  "too large a number": () => integerCodec(62).decode("z".repeat(10)),
  // QuickJS's `BigInt.asUintN` takes the top bit of 32, 64, … bits for a sign.
  "a number that fills 64 bits": () => parityCodec(64).encode(2n ** 64n - 1n),
  "a number that fills its limit": () =>
    integerCodec(62, { maxBytes: 8 }).encode(2n ** 64n - 1n),
  // Hermes gives an empty view the offset 0.
  "the buffer of no bytes": () => base32.decode("").buffer.byteLength,
  // The `Buffer` of Deno 2.4 throws if what it skips leaves one symbol over.
  "three strays in base64": () => base64.decode("AAAA".repeat(20) + "...A"),
  "a varint": () => int64.encode(-7),
  "a varint as text": () => vle.decodeString(vle.encodeString(-70_000)).value,
  "VLQ": () => decodeVlq(encodeVlq([0, -1, 2 ** 53 - 1])),
  "PEM": () => decodePem(encodePem("DATA", TEXT.repeat(9)))[0].bytes,
  "no PEM": () => decodePem(TEXT),
  "detecting text": () => readings(enB64(TEXT)),
  "detecting bytes": () => readings("c0ffee00deadbeef"),
  "detecting a token": () =>
    readings(
      ['{"alg":"HS256"}', `{"a":"${TEXT}"}`, "sign"].map((part) => enU64(part))
        .join("."),
    ),
};
