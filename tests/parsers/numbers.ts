// Integers, counters and numbers kept as strings.

import { createCounter } from "@x/counter";
import { crockfordInteger, parityCodec } from "@x/crockford";
import * as invlex from "@x/invlex";
import * as numstr from "@x/numstr";
import { BASE62, convert, type IntegerCodec, integerCodec } from "@x/radix";
import {
  compactSize,
  int32,
  int64,
  leb128,
  quic,
  sleb128,
  type Varint,
  vle,
  zigzag,
} from "@x/varint";
import { decodeVlq, encodeVlq } from "@x/varint/vlq";
import { same } from "../laws.ts";
import { type Random, someBytes } from "../random.ts";
import { fromHex, toHex } from "../reference.ts";
import { natural, type Parser, signed } from "./parser.ts";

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

/** An integer of either sign, with up to `bits` bits beside it. */
function eitherSign(random: Random, bits: number): bigint {
  return natural(random, bits) * (random(2) ? -1n : 1n);
}

function varints(
  format: Varint,
  someValue: (random: Random) => bigint,
): Parser {
  const rewrite = (text: string): string => {
    const given = fromHex(text);
    const { value, offset } = format.decodeBigInt(given);
    same(
      "a value is complete at its end, and no sooner",
      `${
        [offset - 1, offset].map((end) =>
          format.isComplete(given.subarray(0, end))
        )
      }`,
      "false,true",
    );
    const shortest = toHex(format.encode(value));
    same("byteLength agrees", 2 * format.byteLength(value), shortest.length);
    same(
      "an array is read alike",
      format.decodeBigInt([...given]).value,
      value,
    );
    const read = toHex(given.subarray(0, offset));
    const readStrictly = (): bigint =>
      format.decodeBigInt(given, 0, { mode: "strict" }).value;
    if (read !== shortest) {
      same("strict mode refuses other forms", readStrictly(), "an error");
    }
    same("strict mode agrees", readStrictly(), value);
    if (Number.isSafeInteger(Number(value))) {
      same("decode agrees", format.decode(given).value, Number(value));
      same(
        "a number is written alike",
        toHex(format.encode(Number(value))),
        read,
      );
    }
    return shortest;
  };
  return {
    sample: (random) => toHex(format.encode(someValue(random))),
    rewrite,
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

export const NUMBERS: Record<string, Parser> = {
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
  leb128: varints(leb128, (random) => natural(random, 64)),
  sleb128: varints(sleb128, (random) => eitherSign(random, 63)),
  zigzag: varints(zigzag, (random) => eitherSign(random, 63)),
  vle: varints(vle, (random) => eitherSign(random, 63)),
  int64: varints(int64, (random) => eitherSign(random, 63)),
  int32: varints(int32, (random) => eitherSign(random, 31)),
  quic: varints(quic, (random) => natural(random, 62)),
  compactSize: varints(compactSize, (random) => natural(random, 64)),
  vlq: {
    sample: (random) =>
      encodeVlq(
        Array.from({ length: random(6) }, () => Number(eitherSign(random, 53))),
      ),
    rewrite: (text) => encodeVlq(decodeVlq(text)),
  },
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
  scientific: {
    sample: (random) => numstr.toSci(signed(random)),
    rewrite(text): string {
      const plain = numstr.rectify(text);
      // JavaScript reads an "e" with no sign as an exponent, "0b" as a prefix,
      // and a point with no digit as no number, where we read 0.
      if (/^-?\.?\d[\d.]*(e[+-]\d+)?$/.test(text)) {
        same("the value stays", Number(plain) + 0, Number(text) + 0);
      }
      return plain;
    },
  },
  parsing: {
    sample: (random) => natural(random, 99).toString(36),
    rewrite: (text) => numstr.convert(text, 36, 36),
  },
  hex: {
    sample: (random) => toHex(someBytes(random, 9)),
    rewrite: (text) => toHex(numstr.bytesFromHex(text)),
  },
};
