// Everything that reads text or bytes and is no byte codec, for the fuzzer.

import { bech32, bech32m, decodeSegwit, encodeSegwit } from "@x/bech32";
import * as bisect from "@x/bisect";
import { isKey, keyBetween, keysBetween } from "@x/bisect/keys";
import { createCounter } from "@x/counter";
import { crockfordInteger, parityCodec } from "@x/crockford";
import { expandUuid, shortenUuid } from "@x/id";
import { IdDecoder, IdEncoder } from "@x/id/bnid";
import * as time from "@x/id/time";
import * as invlex from "@x/invlex";
import * as multibase from "@x/multibase";
import * as numstr from "@x/numstr";
import {
  BASE62,
  convert,
  DecodeError,
  type IntegerCodec,
  integerCodec,
} from "@x/radix";
import { leb128, sleb128, type Varint, vle, zigzag } from "@x/varint";
import { same } from "./laws.ts";
import { mutate, pick, type Random, someBytes } from "./random.ts";
import { fromHex, toHex } from "./reference.ts";

/** A parser under test. */
interface Parser {
  /** A text that it must read. */
  sample(random: Random): string;
  /** Reads a text and writes it again, in the form that `sample` has. */
  rewrite(text: string): string;
  /** Whether no other text has the same meaning. */
  strict?: boolean;
}

function bytes(random: Random, length: number): Uint8Array {
  return Uint8Array.from({ length }, () => random(256));
}

function natural(random: Random, bits: number): bigint {
  return BigInt.asUintN(
    random(bits + 1),
    BigInt("0x" + toHex(bytes(random, Math.ceil(bits / 8)))),
  );
}

function uuid(random: Random): string {
  return toHex(bytes(random, 16)).replace(
    /(.{8})(.{4})(.{4})(.{4})/,
    "$1-$2-$3-$4-",
  );
}

function integers(
  { encode, decode, decodeBigInt, isValid, tryDecode }: IntegerCodec,
  bits: number,
  strict?: boolean,
): Parser {
  const rewrite = (text: string): string => {
    if (!isValid(text)) {
      same("what is not valid is refused", decodeBigInt(text), "an error");
    }
    const value = decodeBigInt(text);
    same(
      "tryDecode agrees",
      tryDecode(text),
      value < 2n ** 53n ? decode(text) : undefined,
    );
    return encode(value);
  };
  return { sample: (random) => encode(natural(random, bits)), rewrite, strict };
}

function varints(format: Varint): Parser {
  return {
    sample: (random) =>
      toHex(
        format.encode(
          natural(random, 63) * (format !== leb128 && random(2) ? -1n : 1n),
        ),
      ),
    rewrite(text): string {
      const given = fromHex(text);
      const { value, offset } = format.decodeBigInt(given, 0, {
        mode: "strict",
      });
      same(
        "strict bytes encode back",
        toHex(format.encode(value)),
        toHex(given.subarray(0, offset)),
      );
      return toHex(format.encode(value));
    },
  };
}

function counters(alphabet: string, bijective: boolean): Parser {
  const { fromNumber, toBigInt, inc, dec, compare } = createCounter({
    alphabet,
    bijective,
  });
  const rewrite = (text: string): string => {
    const plain = fromNumber(toBigInt(text));
    same("dec undoes inc", compare(dec(inc(text)), plain), 0);
    return plain;
  };
  return {
    sample: (random) => fromNumber(natural(random, 90)),
    rewrite,
    strict: bijective,
  };
}

const signed = (random: Random): string =>
  `${natural(random, 70) * (random(2) ? -1n : 1n)}`;
const BNID = { multihash: true, fixedBitLength: 256, expectedSize: 0 };

const PARSERS: Record<string, Parser> = {
  integer: integers(integerCodec(36), 200),
  words: integers(integerCodec(["no", "yes", "🌓"], { length: 40 }), 63, true),
  distinct: integers(
    integerCodec(BASE62, { length: 20, distinct: true }),
    110,
    true,
  ),
  crockford: integers(crockfordInteger({ check: true }), 100),
  parity: integers(parityCodec(67), 67),
  invlex: integers(invlex.base16, 104, true),
  ascending: integers(
    invlex.createInvlex({ alphabet: "aé🌓", order: "ascending" }),
    40,
    true,
  ),
  ...Object.fromEntries(
    Object.entries({ leb128, sleb128, zigzag, vle }).map((
      [name, format],
    ) => [name, varints(format)]),
  ),
  vleString: {
    sample: (random) => vle.encodeString(natural(random, 53)),
    rewrite: (text) => vle.encodeString(vle.decodeString(text).value),
  },
  counter: counters(BASE62, false),
  bijective: counters("aé🌓", true),
  convert: {
    sample: signed,
    rewrite: (text) => convert(convert(text, 10, 62), 62, 10),
  },
  stepping: {
    sample: signed,
    rewrite: (text) => numstr.decInt(numstr.incInt(text)),
  },
  rounding: {
    sample: signed,
    rewrite: (text) =>
      numstr.toSci(text, 0, 3) && numstr.roundInt(numstr.rectify(text)),
  },
  parsing: {
    sample: (random) => natural(random, 99).toString(36),
    rewrite: (text) => numstr.convert(text, 36, 36),
  },
  hex: {
    sample: (random) => toHex(someBytes(random, 9)),
    rewrite: (text) => toHex(numstr.bytesFromHex(text)),
  },
  dotted: {
    sample: (random) => [signed(random), random(9), signed(random)].join("."),
    rewrite(text): string {
      same(
        "between is between",
        bisect.compare(text, bisect.between(text, bisect.inc(text))),
        -1,
      );
      return bisect.dec(bisect.inc(text));
    },
  },
  key: {
    sample: (random) =>
      pick(random, keysBetween("i", "j", 1 + random(300))) +
      keyBetween(null, "0000001").repeat(random(2)),
    rewrite(text): string {
      const [before, after] = [keyBetween(null, text), keyBetween(text, null)];
      const keys = [
        before,
        keyBetween(before, text),
        text,
        keyBetween(text, after),
        after,
      ];
      same(
        "keys ascend",
        `${[...new Set(keys.filter(isKey))].sort()}`,
        `${keys}`,
      );
      return text;
    },
  },
  bech32: {
    sample: (random) => bech32.encode("a1b", someBytes(random, 40)),
    rewrite: (text) =>
      bech32.encode(bech32.decode(text).prefix, bech32.decode(text).bytes),
  },
  bech32m: {
    sample: (random) =>
      bech32m.encodeWords(
        "?",
        bytes(random, random(60)).map((byte) => byte & 31),
      ),
    rewrite: (text) =>
      bech32m.encodeWords(
        bech32m.decodeWords(text).prefix,
        bech32m.decodeWords(text).words,
      ),
  },
  segwit: {
    sample: (random) => encodeSegwit("bc", random(17), bytes(random, 20)),
    rewrite: (text) =>
      encodeSegwit(
        ...Object.values(decodeSegwit(text)) as Parameters<typeof encodeSegwit>,
      ),
  },
  multibase: {
    sample: (random) =>
      multibase.encode(
        multibase.decode(pick(random, "079fFbBcCvVtThkKzZmMuU")).name,
        someBytes(random, 40),
      ),
    rewrite(text): string {
      const { name, bytes } = multibase.decode(text, { mode: "strict" });
      return multibase.encode(name, bytes);
    },
    strict: true,
  },
  uuid: { sample: uuid, rewrite: (text) => expandUuid(shortenUuid(text)) },
  shortUuid: {
    sample: (random) => shortenUuid(uuid(random)),
    rewrite: (text) => shortenUuid(expandUuid(text)),
    strict: true,
  },
  ulid: {
    sample: (random) => time.uuidToUlid(uuid(random)),
    rewrite: (text) =>
      time.timeOf(text) < 0 ? "" : time.invertUlid(time.invertUlid(text)),
  },
  typeid: {
    sample: (random) =>
      time.formatTypeid(pick(random, ["", "a", "a_b"]), uuid(random)),
    rewrite: (text) =>
      time.formatTypeid(
        time.parseTypeid(text).prefix,
        time.parseTypeid(text).uuid,
      ),
    strict: true,
  },
  bnid: {
    sample: (random) => new IdEncoder(BNID).encode(someBytes(random, 30)),
    rewrite: (text) =>
      new IdEncoder(BNID).encode(new IdDecoder(BNID).decode(text)),
  },
};

/** Holds each parser to its laws for one sample, and for a mutation of it. */
export function tryParsers(random: Random): void {
  for (const [name, { sample, rewrite, strict }] of Object.entries(PARSERS)) {
    const sound = sample(random);
    same(`${name} reads what it writes`, rewrite(sound), sound);
    const text = mutate(random, sound, sound || "0");
    let plain: string;
    try {
      plain = rewrite(text);
    } catch (error) {
      const ours = error instanceof DecodeError ||
        error instanceof RangeError &&
          /^Cannot (de|en)code/.test(error.message);
      const index = (error as DecodeError).index ?? 0;
      if (ours && index >= 0 && index <= text.length) continue;
      throw new Error(`${name}, text ${JSON.stringify(text)}`, {
        cause: error,
      });
    }
    same(
      `${name} rewrites ${JSON.stringify(text)} for good`,
      strict ? text : rewrite(plain),
      plain,
    );
  }
}
