// @ts-nocheck: tests need no types.
import {
  BASE58,
  baseX,
  bitCodec,
  DecodeError,
  fixedWidth,
  group,
} from "@x/radix";
import { formatOf } from "@x/radix/kit";
import { base32, base64, hex } from "@x/rfc4648";
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { namedSubjects } from "../../tests/codecs.ts";
import { rounds } from "../../tests/effort.ts";

const CODECS = namedSubjects().map(({ codec }) => codec);

Deno.test("every kind of input gives the same text", () => {
  const buffer = Uint8Array.of(9, 9, 104, 105, 9, 9).buffer;
  const shared = new SharedArrayBuffer(2);
  const resizable = new ArrayBuffer(2, { maxByteLength: 9 });
  for (const each of [shared, resizable]) new Uint8Array(each).set([104, 105]);
  const inputs = [
    "hi",
    Object.freeze([104, 105]),
    buffer.slice(2, 4),
    new DataView(buffer, 2, 2),
    new Uint16Array(buffer, 2, 1),
    new Int8Array(buffer, 2, 2),
    shared,
    new Uint8Array(shared),
    resizable,
    new Uint8Array(resizable),
    ...runInNewContext(
      "[Uint8Array.of(104, 105), Uint8Array.of(104, 105).buffer, [104, 105]]",
    ),
  ];
  for (const { encode } of CODECS) {
    for (const input of inputs) {
      assert.equal(encode(input), encode(Uint8Array.of(104, 105)));
    }
  }
});

Deno.test("what is no bytes is refused", () => {
  const detached = new ArrayBuffer(2);
  const shrunk = new ArrayBuffer(4, { maxByteLength: 4 });
  const lost = [
    detached,
    new Uint8Array(detached),
    new DataView(detached),
    new Uint8Array(shrunk, 0, 4),
    new DataView(shrunk, 0, 4),
  ];
  detached.transfer();
  shrunk.resize(1);
  for (const { encode, decodeInto } of CODECS) {
    for (
      const input of [
        undefined,
        null,
        1,
        {},
        { length: 1 },
        new Set([1]),
        ...lost,
      ]
    ) assert.throws(() => encode(input), TypeError);
    for (
      const input of [[256], [-1], [1.5], ["1"], [1n], Array(1), "a\udc00"]
    ) assert.throws(() => encode(input), RangeError);
    assert.throws(() => decodeInto(lost[1], new Uint8Array(9)), TypeError);
    assert.throws(() => decodeInto(encode([]), lost[1]), TypeError);
  }
});

Deno.test("wrong types and options throw from every decoder", () => {
  for (const { encode, decode, tryDecode, isValid, decodeText } of CODECS) {
    assert.throws(() => encode([], { maxBytes: -1 }), RangeError);
    for (const read of [decode, tryDecode, isValid, decodeText]) {
      assert.throws(() => read(new Uint8Array(1)), TypeError);
      assert.throws(() => read("", "loose"), TypeError);
      for (
        const options of [{ mode: "lax" }, { maxBytes: -1 }, { maxBytes: NaN }]
      ) assert.throws(() => read("", options), RangeError);
    }
  }
  assert.deepEqual(["AA", "AQ"].map(base64.decode), [
    Uint8Array.of(0),
    Uint8Array.of(1),
  ]);
});

Deno.test("300,000 bytes pass through every codec", () => {
  const all = Uint8Array.from({ length: 300_000 }, (_, i) => i * 13 >> 2);
  for (const codec of CODECS) {
    const { encode, decode } = codec;
    const isSlow = formatOf(codec, "test").kind === "whole";
    const bytes = isSlow ? all.slice(0, rounds(all.length)) : all;
    const options = { maxBytes: bytes.length };
    assert.deepEqual(decode(encode(bytes, options), options), bytes);
  }
});

Deno.test("source and target may overlap, and a refused target is untouched", () => {
  for (const { encode, encodeInto, decodeInto } of CODECS) {
    const bytes = Uint8Array.from({ length: 40 }, (_, i) => i + 1);
    for (const buffer of [new ArrayBuffer(200), new SharedArrayBuffer(200)]) {
      const room = new Uint8Array(buffer);
      room.set(bytes);
      const count = encodeInto(room.subarray(0, 40), room);
      assert.equal(decodeInto(room.subarray(0, count), room.subarray(3)), 40);
      assert.deepEqual([...room.subarray(3, 43)], [...bytes]);
    }
    const small = new Uint8Array(39);
    assert.throws(() => encodeInto(bytes, small), RangeError);
    assert.throws(() => decodeInto(encode(bytes), small), RangeError);
    assert.throws(
      () => decodeInto(encode(bytes.subarray(0, 30)) + "é", small),
      DecodeError,
    );
    assert.deepEqual(small, new Uint8Array(39));
    assert.throws(() => encodeInto(bytes, new Uint16Array(200)), TypeError);
    assert.throws(() => decodeInto([65], small), TypeError);
  }
});

Deno.test("the limit is on the value, to the byte", () => {
  for (
    const { encode, decode, isValid } of [
      baseX(BASE58),
      baseX(2),
      baseX(5000),
      fixedWidth("🌑🌓🌕"),
    ]
  ) {
    for (const fill of [0, 1, 255]) {
      const bytes = new Uint8Array(100).fill(fill);
      const text = encode(bytes, { maxBytes: 100 });
      assert.deepEqual(
        decode(group(text, 2), { maxBytes: 100, mode: "loose" }),
        bytes,
      );
      assert.throws(() => encode(bytes, { maxBytes: 99 }), RangeError);
      assert.throws(() => decode(text, { maxBytes: 99 }), RangeError);
      assert.equal(isValid(text, { maxBytes: 99 }), false);
    }
  }
  assert.throws(() => baseX(2).encode("éé", { maxBytes: 3 }), RangeError);
});

Deno.test("text past the longest string points to streams", () => {
  const bytes = new Uint8Array(420_000_000);
  for (const { encode } of [hex, base64, base32].slice(0, rounds(3))) {
    assert.throws(() => encode(bytes), {
      name: "RangeError",
      message: /EncodeStream/,
    });
  }
  const codes = new Uint8Array(540_000_000).fill(48);
  assert.throws(() => hex.decodeInto(codes, bytes), {
    name: "RangeError",
    message: /DecodeStream/,
  });
});

Deno.test("group counts characters, and ends with none of its separators", () => {
  assert.equal(group("abcdef", 3), "abc\ndef");
  assert.equal(group("🌑a🌓", 2, "-"), "🌑a-🌓");
  assert.equal(group("", 3), "");
  assert.throws(() => group("a", 0), RangeError);
  assert.throws(() => group(1, 1), TypeError);
  assert.equal(bitCodec(16).decodeText("6A"), "j");
});
