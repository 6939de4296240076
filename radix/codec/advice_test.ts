// @ts-nocheck: tests need no types.
import { base58 } from "@x/base58";
import * as multibase from "@x/multibase";
import { DecodeError, group, integerCodec } from "@x/radix";
import { Fault, formatOf, linearCodec, shifted, toError } from "@x/radix/kit";
import { base32, base64, deHex, hex } from "@x/rfc4648";
import assert from "node:assert/strict";

const LOOSE = 'use mode "loose"';

Deno.test("an error has its format, reason, place and advice, apart and in its message", () => {
  assert.throws(() => base32.decode("MZXW6YTBMZXW8YTB"), {
    constructor: DecodeError,
    format: "base32",
    reason: '"8" is not in the alphabet',
    index: 12,
    advice: LOOSE,
    message:
      `Cannot decode base32: "8" is not in the alphabet at index 12 (${LOOSE})`,
  });
  assert.throws(() => base32.decode("MZ\x1b"), {
    advice: undefined,
    message: "Cannot decode base32: U+001B is not in the alphabet at index 2",
  });
  assert.throws(() => hex.decodeText("ff"), {
    reason: "the bytes are not utf-8",
    advice: "use decode",
  });
  assert.throws(() => integerCodec(10).decode("9".repeat(20)), {
    reason: "the value is over 2^53 - 1",
    advice: "use decodeBigInt",
  });
});

Deno.test("an error that is moved keeps its parts", () => {
  assert.throws(() => multibase.decode("fab cd"), {
    reason: "U+0020 is not in the alphabet",
    index: 3,
    advice: LOOSE,
    message: /hex: U\+0020 is not in the alphabet at index 3 \(use/,
  });
});

Deno.test("formats that word their own errors keep working", () => {
  const fault = new Fault("length", "it is odd at index 2", 2);
  assert.equal(
    toError("mine", fault, " (mend it)").message,
    "Cannot decode mine: it is odd at index 2 (mend it)",
  );
  const error = new DecodeError("Odd at 2", "length", 2);
  assert.deepEqual([error.reason, error.advice], ["Odd at 2", undefined]);
  const decode = () => {
    throw error;
  };
  assert.throws(() => shifted(5, decode), {
    code: "length",
    index: 7,
    message: /^Odd at 2, .*index 7/,
  });
});

Deno.test("loose mode is advised where it is likely to help, at any length", () => {
  for (const count of [4, 1450, 9000]) {
    const pairs = "ab".repeat(count);
    const lines = group(base64.encode(new Uint8Array(30 * count)), 76);
    for (
      const [codec, text, advice] of [
        [hex, group(pairs, 2, " "), LOOSE],
        [hex, group(pairs, 2, ":"), LOOSE],
        [hex, `0x${pairs}`, LOOSE],
        [hex, `${pairs}\n`, LOOSE],
        [base64, lines, LOOSE],
        [base58, `${"z".repeat(count)}\n`, LOOSE],
        [hex, `${pairs}g`, undefined],
        [hex, `${pairs}a`, undefined],
        [hex, `ab gg ${group(pairs, 2, " ")}`, undefined],
        [base64, `here is mine ${lines}`, undefined],
      ]
    ) assert.throws(() => codec.decode(text), { advice }, text.slice(0, 20));
  }
});

Deno.test("advice is worked out from the start of the text alone", () => {
  const { encoder, decoder } = formatOf(hex, "test");
  const lengths = [];
  const read = (text, ...rest) => {
    lengths.push(text.length);
    return decoder.read(text, ...rest);
  };
  const { decode } = linearCodec(encoder, { ...decoder, read });
  assert.throws(() => decode("ab ".repeat(100_000)), { advice: LOOSE });
  assert.ok(lengths.length === 1 && lengths[0] < 5000);
  assert.throws(() => deHex("ab cd"), { index: 2, advice: undefined });
});
