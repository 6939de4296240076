// @ts-nocheck: tests need no types.
import fc from "fast-check";
import assert from "node:assert/strict";
import { utf8Chunks } from "../codec/text.ts";
import { decodeUtf8, encodeUtf8 } from "./utf8.ts";
import { rounds } from "../../tests/effort.ts";

const HOST = new TextDecoder("utf-8", { ignoreBOM: true });

// The bytes at which a rule of UTF-8 starts or ends.
const EDGES = Uint8Array.fromHex(
  "00417f808f909fa0bbbfc0c1c2dfe0e1ecedeeeff0f1f4f5ff",
);
const awkward = fc.array(fc.constantFrom(...EDGES), { maxLength: 12 })
  .map((bytes) => Uint8Array.from(bytes));

Deno.test("every character is written and read as the host does", () => {
  const text = Array.from(
    { length: 0x110000 },
    (_, code) => String.fromCodePoint(code),
  )
    .filter((character) => character.isWellFormed()).join("");
  const wanted = new TextEncoder().encode(text);
  const bytes = new Uint8Array(wanted.length);
  assert.equal(encodeUtf8(text, bytes), wanted.length);
  assert.ok(bytes.toHex() === wanted.toHex());
  assert.ok(decodeUtf8(bytes) === text);
});

Deno.test("what is no UTF-8 is replaced as the host does, wherever it is cut", () => {
  fc.assert(
    fc.property(awkward, fc.nat(12), fc.nat(3), (bytes, cut, width) => {
      assert.equal(decodeUtf8(bytes), HOST.decode(bytes));
      const read = utf8Chunks();
      const pieces = read(bytes.subarray(0, cut), false) +
        read(bytes.subarray(cut, cut + width), false) +
        read(bytes.subarray(cut + width), true);
      assert.equal(pieces, HOST.decode(bytes));
    }),
    { seed: 1, numRuns: rounds(20_000) },
  );
});
