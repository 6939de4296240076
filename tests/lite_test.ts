// @ts-nocheck: tests need no types.
import { DecodeError } from "@x/radix";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { rounds } from "./effort.ts";
import {
  decodeAlike,
  FULL,
  LITE,
  PAIRS,
  tryLite,
  withEngineRoutines,
} from "./lite.ts";
import { seeded } from "./random.ts";

const WRONG_CALL = { name: "TypeError", message: /full import/ };
const SAMPLE = Uint8Array.of(0, 0, 0, 0, 0xfb, 0xff, 0xfe);

/** Every text of up to `length` of the `characters`. */
function allTexts(characters, length) {
  if (length === 0) return [""];
  const shorter = allTexts(characters, length - 1);
  return [
    "",
    ...characters.flatMap((first) => shorter.map((rest) => first + rest)),
  ];
}

/** Does `work` with the engine's own hex and base64, and then without. */
function onBothPaths(work) {
  work();
  withEngineRoutines(undefined, work);
}

Deno.test("the lite entry points have every pair, and the one DecodeError", () => {
  const isPair = (name) => /^(en|de)[A-Z]/.test(name);
  const names = Object.keys(FULL).filter(isPair).sort();
  assert.deepEqual(Object.keys(LITE).sort(), ["DecodeError", ...names]);
  assert.equal(names.length, 2 * PAIRS.length);
  assert.equal(LITE.DecodeError, DecodeError);
});

for (const pair of PAIRS) {
  const { name, symbols, full, lite: { encode, decode } } = pair;

  Deno.test(`lite ${name} agrees with the full pair on seeded text`, () => {
    const random = seeded(1);
    onBothPaths(() => {
      for (let i = 0; i < rounds(1000); i++) tryLite(pair, random);
    });
  });

  Deno.test(`lite ${name} agrees on every character, and on every short text`, () => {
    const [zero, last] = [symbols[0], symbols.at(-1)];
    // The Kelvin sign and the ligature "st" fold to ASCII, as some below do.
    const codes = [...Array(0x180).keys(), 0x212a, 0xfb06, 0xd83c];
    for (const code of codes) {
      decodeAlike(pair, String.fromCharCode(code) + zero.repeat(7));
    }
    for (const text of allTexts([zero, last, "=", " "], 4)) {
      decodeAlike(pair, text);
    }
  });

  Deno.test(`lite ${name} takes text that is made of several pieces`, () => {
    const random = seeded(2);
    const length = name === "B58" ? 300 : 10_001;
    const bytes = Uint8Array.from({ length }, () => random(256));
    onBothPaths(() => {
      assert.equal(encode(bytes), full.encode(bytes));
      assert.deepEqual(decode(full.encode(bytes)), bytes);
    });
  });

  Deno.test(`lite ${name} takes any Uint8Array, and the index of map`, () => {
    const text = full.encode(SAMPLE);
    const arrays = [
      Buffer.from(SAMPLE),
      Uint8Array.of(9, ...SAMPLE, 9).subarray(1, -1),
      runInNewContext(`Uint8Array.of(${SAMPLE})`),
    ];
    onBothPaths(() => {
      assert.deepEqual(arrays.map(encode), [text, text, text]);
      assert.deepEqual([text, text].map(decode), [SAMPLE, SAMPLE]);
    });
  });

  Deno.test(`lite ${name} refuses other input and options`, () => {
    const others = [
      undefined,
      null,
      1,
      [1],
      SAMPLE.buffer,
      new Int8Array(1),
      new Uint8ClampedArray(1),
      new DataView(SAMPLE.buffer),
      new String(""),
    ];
    for (const other of [...others, ""]) {
      assert.throws(() => encode(other), WRONG_CALL);
    }
    for (const other of [...others, SAMPLE]) {
      assert.throws(() => decode(other), WRONG_CALL);
    }
    for (const options of [{}, { mode: "strict" }, "strict"]) {
      assert.throws(() => encode(SAMPLE, options), WRONG_CALL);
      assert.throws(() => decode("", options), WRONG_CALL);
    }
  });

  Deno.test(`lite ${name} does not take lost bytes for none`, () => {
    const detached = new Uint8Array(4);
    detached.buffer.transfer();
    const shrunken = new Uint8Array(
      new ArrayBuffer(4, { maxByteLength: 4 }),
      0,
      4,
    );
    shrunken.buffer.resize(2);
    for (const lost of [detached, shrunken]) {
      assert.throws(() => encode(lost), TypeError);
    }
  });
}

Deno.test("lite hex and base64 pass over routines that are not the engine's", () => {
  const plain = () => "wrong";
  const disguised = Object.assign(function () {
    return "wrong";
  }, { toString: () => "function () { [native code] }" });
  for (const routine of [plain, disguised]) {
    withEngineRoutines(routine, () => {
      for (const pair of PAIRS) tryLite(pair, seeded(3));
    });
  }
});

Deno.test("lite base58 stops at 2 KiB", () => {
  const { enB58, deB58 } = LITE;
  for (const byte of [0, 255]) {
    const most = new Uint8Array(2048).fill(byte);
    assert.equal(enB58(most), FULL.enB58(most));
    assert.deepEqual(deB58(FULL.enB58(most)), most);
    const more = new Uint8Array(2049).fill(byte);
    assert.throws(() => enB58(more), RangeError);
    assert.throws(() => deB58(FULL.enB58(more)), RangeError);
  }
  // From the length alone: the characters are not looked at.
  assert.throws(() => deB58("!".repeat(2798)), RangeError);
});
