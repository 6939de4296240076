// Gives 20 MB to everything that must refuse it, and prints how long each took.
// hostile_test.ts runs it under a cap on memory, and the benchmarks report it.

import { base58 } from "@x/base58";
import { base58check, decodeChecked, encodeChecked } from "@x/base58/check";
import { bech32, decodeSegwit, encodeSegwit } from "@x/bech32";
import * as counter from "@x/counter";
import { crockfordInteger, decode32, encode32 } from "@x/crockford";
import { expandUuid, shortenUuid } from "@x/id";
import { decodeId, IdEncoder } from "@x/id/bnid";
import { parseTypeid, timeOf } from "@x/id/time";
import * as invlex from "@x/invlex";
import * as multibase from "@x/multibase";
import * as numstr from "@x/numstr";
import {
  baseX,
  convert,
  convertDigits,
  DecodeError,
  fixedWidth,
  integerCodec,
} from "@x/radix";
import { base32, base64, deHex, hex } from "@x/rfc4648";
import * as compat from "@x/rfc4648/compat";
import { compactSize, int64, leb128, quic, vle } from "@x/varint";
import { decodeVlq } from "@x/varint/vlq";

const SIZE = 20_000_000;
const bytes = new Uint8Array(SIZE).fill(0xb2);
const huge = 1n << BigInt(8 * SIZE);
const LOOSE = { mode: "loose" } as const;
const WHOLE = [base58, base58check, baseX("🌑1"), fixedWidth(10)];

const onText: ((text: string) => unknown)[] = [
  ...WHOLE.flatMap((
    { encode, decode },
  ) => [encode, decode, (text: string) => decode(text, LOOSE)]),
  ...[
    integerCodec(10),
    integerCodec(62, { length: 9, distinct: true }),
    crockfordInteger({ check: true }),
    invlex.base16,
  ]
    .map(({ decodeBigInt }) => decodeBigInt),
  decodeChecked,
  bech32.decode,
  decodeSegwit,
  decode32,
  decodeVlq,
  counter.toBigInt,
  expandUuid,
  shortenUuid,
  timeOf,
  parseTypeid,
  numstr.toHex,
  new IdEncoder().encode.bind(new IdEncoder()),
  (text) => convert(text, 10, 2),
  (text) => bech32.encode("a", text),
  (text) => encodeChecked(0, text),
  (id) => decodeId({ id, multibase: false }),
  (text) => multibase.decode(text.startsWith("9") ? text : "?"),
];

// Advice must not cost more than the work would have.
const spaced = new TextDecoder().decode(
  new TextEncoder().encode("a0 ".repeat(SIZE / 3)),
);
const onSpaced = [
  deHex,
  hex.decode,
  base32.decode,
  base64.decode,
  compat.base16.parse,
];

const calls: (() => unknown)[] = [
  ...[..."9- 0"].flatMap((character) => {
    const text = new TextDecoder().decode(
      new Uint8Array(SIZE).fill(character.charCodeAt(0)),
    );
    return onText.map((call) => () => call(text));
  }),
  ...WHOLE.flatMap((
    { encode, decodeInto },
  ) => [() => encode(bytes), () => decodeInto(bytes, bytes)]),
  ...[
    integerCodec(10).encode,
    crockfordInteger().encode,
    encode32,
    invlex.encode,
    counter.fromNumber,
    leb128.encode,
    int64.encode,
    quic.encode,
    compactSize.encode,
    numstr.toHex,
  ]
    .map((encode) => () => encode(huge)),
  ...onSpaced.map((decode) => () => decode(spaced)),
  () => convertDigits(bytes, 256, 10),
  () => encodeSegwit("bc", 1, bytes),
  () => bech32.encodeWords("a", bytes),
  () => leb128.decode(bytes),
  () => int64.decodeBigInt(bytes),
  () => vle.decodeBigInt(bytes),
];

const times = calls.map((call, i): number => {
  const start = performance.now();
  try {
    call();
  } catch (error) {
    if (error instanceof RangeError || error instanceof DecodeError) {
      return performance.now() - start;
    }
    throw error;
  }
  throw new Error(`Call ${i} was not refused: ${call}`);
});
console.log(
  JSON.stringify({ refused: times.length, slowestMs: Math.max(...times) }),
);
