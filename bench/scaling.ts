// Work whose cost must grow in step with its input, or nearly so.

import { base58, base58xmr } from "@x/base58";
import { base58check } from "@x/base58/check";
import { adobe85, z85 } from "@x/base85";
import { base91 } from "@x/base94max";
import { bech32 } from "@x/bech32";
import * as bisect from "@x/bisect";
import { keyBetween } from "@x/bisect/keys";
import * as counter from "@x/counter";
import { crockford, crockfordInteger } from "@x/crockford";
import * as numstr from "@x/numstr";
import {
  bitCodec,
  type Codec,
  convert,
  fixedWidth,
  group,
  integerCodec,
} from "@x/radix";
import { base32, base64, hex } from "@x/rfc4648";

/** Given a size, prepares the input and gives the work to time. */
type Case = (size: number) => () => unknown;

const LOOSE = { mode: "loose" } as const;

function bytes(size: number): Uint8Array {
  return Uint8Array.from(
    { length: size },
    (_, i) => Math.imul(i + 1, 0x9e3779b1) >>> 24,
  );
}

function roundTrip({ encode, decode }: Codec): Case {
  return (size, input = bytes(size)) => () => decode(encode(input));
}

function onRun(part: string, work: (text: string) => unknown): Case {
  return (size, text = part.repeat(size / part.length)) => () => work(text);
}

export const LINEAR: Record<string, Case> = {
  ...Object.fromEntries(
    [hex, base32, base64, base58xmr, z85, base91].map((
      codec,
    ) => [codec.name, roundTrip(codec)]),
  ),
  "an emoji alphabet": roundTrip(bitCodec("🌑🌒🌓🌔")),
  hyphens: onRun("-", crockford.decode),
  padding: onRun("=", (text) => base64.decode(text, LOOSE)),
  "joined texts": onRun("Zg==", (text) => base64.decode(text, LOOSE)),
  spaces: onRun(" \xa0", (text) => base32.decode(text, LOOSE)),
  "hex separators": onRun("0x00:", (text) => hex.decode(text + "00", LOOSE)),
  "Ascii85 zeros": onRun("z", (text) => adobe85.decode(text + "~>")),
  group: onRun("a", (text) => group(text, 76)),
  "bech32 with no limit": onRun(
    "a",
    (text) =>
      bech32.decode(bech32.encode("a", text, { limit: Infinity }), {
        limit: Infinity,
      }),
  ),
  "counter carries": onRun(
    "z",
    (text) => counter.compare(counter.dec(counter.inc(text)), text),
  ),
  "numstr carries": onRun(
    "9",
    (text) =>
      numstr.toSci(numstr.decInt(numstr.incInt(text)), 0, text.length - 1),
  ),
  "numstr zeros": onRun("0", (text) => numstr.rectify(`${text}1.${text}1`)),
  "dotted segments": onRun(
    "0.",
    (text) =>
      bisect.compare(
        bisect.between(text + "0", text + "1"),
        bisect.inc(text + "0"),
      ),
  ),
  "deep keys": onRun("i", (text) => keyBetween(text + "i", text + "j")),
};

export const WHOLE: Record<string, Case> = {
  base58: roundTrip(base58),
  base58check: roundTrip(base58check),
  fixedWidth: roundTrip(fixedWidth(10)),
  "base58 zeros": onRun("1", base58.decode),
  convert: onRun("9", (text) => convert(text, 10, 62)),
  "Crockford hyphens": onRun("Z-", crockfordInteger().decodeBigInt),
  "distinct words": (size) => {
    const { encode, decodeBigInt } = integerCodec(65536, {
      length: size / 2,
      distinct: true,
    });
    return () => decodeBigInt(encode(7n ** BigInt(size * 2)));
  },
};
