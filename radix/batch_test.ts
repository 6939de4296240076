// @ts-nocheck: tests need no types.
import { base58 } from "@x/base58";
import { createBase58check } from "@x/base58/check";
import { crockford } from "@x/crockford";
import { DecodeError, decodeMany, encodeMany } from "@x/radix/batch";
import { base32, base64, base64urlnopad, hex } from "@x/rfc4648";
import { accelerate } from "@x/simd";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { namedSubjects } from "../tests/codecs.ts";
import { rounds } from "../tests/effort.ts";
import { batchDecodingLaw, batchLaws } from "../tests/laws.ts";
import { pick, seeded } from "../tests/random.ts";

const FAST = [hex, base32, crockford, base64, base64urlnopad, base58];
const randomBytes = (random, length) =>
  Uint8Array.from({ length }, () => random(256));

Deno.test("batches of many windows agree with a loop, at any size", () => {
  const random = seeded(1);
  const subjects = namedSubjects().filter(({ codec }) => FAST.includes(codec));
  for (const { codec, spec } of subjects) {
    for (let round = 0; round < rounds(64); round++) {
      const size = pick(random, [1, 2, 20, 25, 32, 33, 64, 100, 1024, 1025]);
      const length = 1 + random(Math.min(1100, 30_000 / size));
      const values = Array.from({ length }, () => randomBytes(random, size));
      const chosen = round % 2 ? accelerate(codec) : codec;
      batchLaws({ codec: chosen, spec }, values, random);
    }
  }
});

Deno.test("no character passes at the end of a text that a loop would refuse", () => {
  const random = seeded(2);
  for (const codec of FAST.map(accelerate)) {
    for (const size of [1, 2, 3, 4]) {
      const sound = encodeMany(codec, randomBytes(random, 3 * size), size);
      for (const character of "AQ0179fgz=-_+ \n\u0141") {
        for (let at = 0; at < sound[1].length; at++) {
          const odd = sound[1].slice(0, at) + character +
            sound[1].slice(at + 1);
          const mode = pick(random, ["strict", "standard", "loose"]);
          batchDecodingLaw(codec, sound.with(random(3), odd), size, { mode });
        }
      }
    }
  }
});

Deno.test("texts are not read across their ends", () => {
  for (
    const [codec, texts, size] of [
      [hex, ["00", "0", "000"], 1],
      [hex, ["0000", "0x00", "0000"], 2],
      [base64, ["AA==", "AAA=", "AA"], 1],
      [base64, ["AAAAAA==", "AA==AA=="], 4],
      [accelerate(base58), ["11", "zzz", "2"], 2],
      [accelerate(base58), ["5R", "15R"], 2],
    ]
  ) {
    assert.throws(() => decodeMany(codec, texts, size, { mode: "loose" }), {
      code: "length",
      item: 1,
    });
  }
});

Deno.test("an error names the first bad item, and keeps its parts", () => {
  const texts = Array(2000).fill("AAAA").with(700, "AA A").with(1500, "!");
  assert.throws(() => decodeMany(base64, texts, 3), (error) => {
    assert.ok(error instanceof DecodeError);
    assert.match(error.message, /^Cannot decode base64: .*index 2.*item 700/);
    assert.deepEqual(
      [error.item, error.code, error.index, error.reason],
      [700, "character", 2, "U+0020 is not in the alphabet"],
    );
    return true;
  });
});

Deno.test("a batch takes any input, and may be empty", () => {
  const texts = ["6869", "c3a9"];
  const bytes = [0x68, 0x69, 0xc3, 0xa9];
  const inside = Buffer.from([9, ...bytes, 9]).subarray(1, 5);
  for (const data of ["hié", bytes, inside, Uint8Array.from(bytes).buffer]) {
    assert.deepEqual(encodeMany(hex, data, 2), texts);
  }
  assert.deepEqual(encodeMany(hex, "hé", 2, { charset: "utf-16le" }), [
    "6800",
    "e900",
  ]);
  assert.deepEqual(encodeMany(base58, [], 32), []);
  assert.deepEqual(decodeMany(base58, [], 32), new Uint8Array());
});

Deno.test("bad arguments are refused", () => {
  assert.throws(
    () => encodeMany(hex, [1, 2, 3], 2),
    /RangeError.*3, is no multiple/,
  );
  for (const convert of [encodeMany, decodeMany]) {
    for (const size of [0, -1, 1.5, NaN, Infinity]) {
      assert.throws(() => convert(hex, [], size), RangeError);
    }
    assert.throws(() => convert(hex, []), TypeError);
    assert.throws(() => convert({}, [], 1), /TypeError.*expected a codec/);
    assert.throws(() => convert(hex, [], 1, { maxBytes: -1 }), RangeError);
  }
  assert.throws(() => decodeMany(hex, [], 1, { mode: "lax" }), RangeError);
  for (const texts of ["00", null, ["00", 12], ["00", , "00"], [["00"]]]) {
    assert.throws(() => decodeMany(hex, texts, 1), TypeError);
  }
});

Deno.test("the limit holds for each value, not for the batch", () => {
  for (const codec of [base58, accelerate(base58)]) {
    const bytes = new Uint8Array(40).fill(7);
    const texts = encodeMany(codec, bytes, 4, { maxBytes: 4 });
    assert.deepEqual(decodeMany(codec, texts, 4, { maxBytes: 4 }), bytes);
    assert.throws(() => encodeMany(codec, bytes, 4, { maxBytes: 3 }), /limit/);
    assert.throws(() => decodeMany(codec, texts, 4, { maxBytes: 3 }), /limit/);
  }
});

Deno.test("the caller's code may use xenc in the middle of a batch", () => {
  const fast = accelerate(base58);
  const disturb = () => {
    for (const codec of [base64, fast]) {
      decodeMany(codec, encodeMany(codec, "ÿ".repeat(30), 20), 20);
    }
  };
  const disturbing = (object) =>
    new Proxy(object, { get: (target, key) => (disturb(), target[key]) });
  const checked = createBase58check((data) => {
    disturb();
    return createHash("sha256").update(data).digest();
  });
  const handWritten = disturbing(Object.fromEntries(Object.entries(hex)));
  const bytes = randomBytes(seeded(3), 100);
  for (const codec of [base64, fast, checked, handWritten]) {
    const texts = encodeMany(codec, disturbing([...bytes]), 20, disturbing({}));
    assert.equal(texts[4], codec.encode(bytes.subarray(80)));
    assert.deepEqual(
      decodeMany(codec, disturbing(texts), 20, disturbing({})),
      bytes,
    );
  }
});
