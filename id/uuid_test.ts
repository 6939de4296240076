// @ts-nocheck: tests need no types.
import { formatUuid, isUuid, parseUuid, uuidv4 } from "@x/id";
import fc from "fast-check";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import * as uuid from "uuid";
import { cycle, withRandom } from "../tests/doubles.ts";
import { seeded } from "../tests/random.ts";
import { fromHex, toHex } from "../tests/reference.ts";

const UUID = "919108f7-52d1-4320-9bac-f847db4148a8";
const BARE = UUID.replaceAll("-", "");
const STRICT = { mode: "strict" };

const hyphenated = (bytes) =>
  toHex(bytes).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");

Deno.test("any 16 bytes are a UUID, whatever their version bits", () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 16, maxLength: 16 }), (bytes) => {
      const text = formatUuid(bytes);
      assert.equal(text, hyphenated(bytes));
      assert.deepEqual(parseUuid(text, STRICT), bytes);
      assert.ok(isUuid(text, STRICT));
    }),
    {
      seed: 1,
      examples: [[new Uint8Array(16)], [new Uint8Array(16).fill(255)]],
    },
  );
});

Deno.test("other spellings are read, unless the mode is strict", () => {
  for (
    const text of [
      UUID.toUpperCase(),
      `{${UUID}}`,
      `urn:uuid:${UUID}`,
      `URN:UUID:${UUID}`,
      BARE,
    ]
  ) {
    assert.deepEqual(parseUuid(text), fromHex(BARE));
    assert.deepEqual([isUuid(text), isUuid(text, STRICT)], [true, false]);
    assert.throws(() => parseUuid(text, STRICT), { name: "DecodeError" });
  }
});

Deno.test("text that is no UUID is refused at its fault", () => {
  const changed = (at, to) => UUID.slice(0, at) + to + UUID.slice(at + 1);
  for (
    const [text, code, index] of [
      ["", "length"],
      [UUID + "\n", "length"],
      [UUID.slice(0, 32), "length"],
      [`{${BARE}}`, "length"],
      [`{${UUID}`, "length"],
      [changed(0, "g"), "character", 0],
      [changed(35, "-"), "character", 35],
      [changed(13, "0"), "character", 13],
      [changed(5, "\u0141"), "character", 5], // its low byte is "A"
      [`{${changed(9, " ")}}`, "character", 10],
      [BARE.slice(1) + "x", "character", 31],
    ]
  ) {
    assert.throws(() => parseUuid(text), { name: "DecodeError", code, index });
    assert.equal(isUuid(text), false);
  }
  for (const read of [parseUuid, isUuid]) {
    assert.throws(() => read([UUID]), TypeError);
    assert.throws(() => read(UUID, { mode: "exact" }), RangeError);
  }
});

Deno.test("parsed bytes are the caller's own", () => {
  const [first, second] = [UUID, UUID].map(parseUuid);
  first.fill(0);
  assert.deepEqual([second, second.buffer.byteLength], [fromHex(BARE), 16]);
});

Deno.test("formatUuid takes 16 bytes in any holder, and nothing else", () => {
  const bytes = fromHex(BARE);
  const { buffer } = Uint8Array.of(7, ...bytes, 7);
  for (
    const holder of [
      [...bytes],
      bytes.buffer,
      new Uint8Array(buffer, 1, 16),
      new DataView(buffer, 1, 16),
      runInNewContext(`Uint8Array.of(${bytes})`),
    ]
  ) assert.equal(formatUuid(holder), UUID);
  for (const wrong of [bytes.subarray(1), buffer, [], Array(16).fill(256)]) {
    assert.throws(() => formatUuid(wrong), RangeError);
  }
  for (const wrong of ["sixteen letters!", UUID, 16, undefined]) {
    assert.throws(() => formatUuid(wrong), TypeError);
  }
});

Deno.test("uuidv4 sets six bits, and takes the rest from the source in turn", () => {
  assert.equal(
    withRandom(cycle(fromHex("919108f752d133205bacf847db4148a8")), uuidv4),
    UUID,
  );
  const [source, again] = [seeded(1), seeded(1)];
  withRandom(() => source(256), () => {
    // Enough for several batches, and for the pool to be filled again.
    for (let i = 0; i < 5000; i++) {
      const bytes = Uint8Array.from({ length: 16 }, () => again(256));
      bytes[6] = 0x40 + bytes[6] % 16;
      bytes[8] = 0x80 + bytes[8] % 64;
      assert.equal(uuidv4(), hyphenated(bytes));
    }
  });
});

Deno.test("a GUID's bytes have the first three groups reversed", () => {
  const text = "3f2a91c4-7b05-4e18-9d36-a1b2c3d4e5f6";
  const bytes = fromHex("c4912a3f057b184e9d36a1b2c3d4e5f6");
  const microsoft = { byteOrder: "microsoft" };
  for (const holder of [bytes, bytes.buffer, [...bytes], Buffer.from(bytes)]) {
    assert.equal(formatUuid(holder, microsoft), text);
    assert.equal(formatUuid(holder, microsoft), text, "the input is unchanged");
  }
  assert.deepEqual(parseUuid(`{${text}}`, microsoft), bytes);
  assert.deepEqual(parseUuid(text, { byteOrder: "rfc" }), uuid.parse(text));
  assert.deepEqual([bytes, bytes].map(formatUuid), [
    hyphenated(bytes),
    hyphenated(bytes),
  ]);
  assert.throws(() => parseUuid(`{${text}}`, { ...microsoft, ...STRICT }), {
    code: "length",
  });
  for (const [convert, value] of [[formatUuid, bytes], [parseUuid, text]]) {
    assert.throws(() => convert(value, { byteOrder: "little" }), RangeError);
    assert.throws(() => convert(value, "microsoft"), TypeError);
  }
});

Deno.test("formatUuid gives its own bytes, though they call it as they are read", () => {
  const meddle = (value) => formatUuid(new Uint8Array(16)) && value;
  const proxy = new Proxy(fromHex(BARE), {
    get: (bytes, key) =>
      meddle(key === Symbol.iterator ? undefined : bytes[key]),
  });
  const getter = Object.defineProperty(fromHex(BARE), "length", {
    get: () => meddle(16),
  });
  assert.deepEqual([proxy, getter].map(formatUuid), [UUID, UUID]);
});
