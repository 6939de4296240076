// @ts-nocheck: tests need no types.
import { base58, base58flickr, base58xrp } from "@x/base58";
import { baseX } from "@x/radix";
import { decodeMany, encodeMany } from "@x/radix/batch";
import { accelerate } from "@x/simd";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { outcome } from "../tests/laws.ts";
import { seeded } from "../tests/random.ts";
import { loadMachine, weightsOf } from "./base58.ts";

const fast = accelerate(base58);

/** Every size up to three blocks, those near the kernel's last, and some between. */
function sizes(last, random) {
  const between = Array.from({ length: rounds(160) }, () => random(last));
  return [...Array(300).keys(), ...between, last - 1, last, last + 1];
}

Deno.test("no column can pass what a double holds exactly", () => {
  const sum = (limbs) => limbs.reduce((all, limb) => all + limb);
  for (const [from, to] of [[256 ** 3, 58 ** 4], [58 ** 4, 256 ** 3]]) {
    const block = weightsOf(from, to);
    const next = block.pop();
    for (let column = 0; column < next.length; column++) {
      const ofBlock = from * sum(block.map((weight) => weight[column]));
      assert.ok(ofBlock + (to + 100) * sum(next) < 2 ** 53);
    }
  }
});

Deno.test("every size encodes alike, with the largest sums and with zeros", () => {
  const random = seeded(1);
  for (const length of sizes(4096, random)) {
    const zeros = random(length + 1);
    for (
      const byteAt of [
        () => 255,
        (i) => i ? 0 : 1,
        (i) => i < zeros ? 0 : random(256),
      ]
    ) {
      const bytes = Uint8Array.from({ length }, (_, i) => byteAt(i));
      const text = base58.encode(bytes);
      assert.equal(fast.encode(bytes), text);
      assert.equal(fast.decode(text).toHex(), bytes.toHex());
    }
  }
});

Deno.test("every length decodes alike, with the largest sums and with zeros", () => {
  for (const length of sizes(4096, seeded(2))) {
    for (const [first, rest] of ["zz", "21", "11"]) {
      const text = first.padEnd(length, rest);
      const bytes = base58.decode(text);
      assert.equal(fast.decode(text).toHex(), bytes.toHex());
      assert.equal(fast.encode(bytes), text);
    }
  }
});

Deno.test("alphabets take turns in the kernel, alone and in batches", () => {
  const { memory } = loadMachine();
  const holds = (bytes) => memory.toHex().includes(bytes.toHex());
  const random = seeded(3);
  const fresh = () => Uint8Array.from({ length: 32 }, () => random(256));
  for (const plain of [base58, base58xrp, base58flickr, baseX(58), base58]) {
    const codec = accelerate(plain);
    for (
      const encode of [codec.encode, (bytes) => encodeMany(codec, bytes, 32)[0]]
    ) {
      const bytes = fresh();
      assert.equal(encode(bytes), plain.encode(bytes));
      assert.ok(holds(bytes));
    }
    for (
      const decode of [codec.decode, (text) => decodeMany(codec, [text], 32)]
    ) {
      const bytes = fresh();
      assert.deepEqual(decode(plain.encode(bytes)), bytes);
      assert.ok(holds(bytes));
    }
  }
});

Deno.test("every character gives the same result in every place", () => {
  const text = base58.encode(new Uint8Array(32).fill(200));
  for (let code = 0; code < 400; code++) {
    for (const at of [0, code % text.length, text.length - 1]) {
      const odd = text.slice(0, at) + String.fromCharCode(code) +
        text.slice(at + 1);
      for (const mode of ["standard", "loose"]) {
        assert.equal(
          outcome(() => fast.decode(odd, { mode })),
          outcome(() => base58.decode(odd, { mode })),
        );
      }
    }
  }
});

Deno.test("the limit holds in the kernel", () => {
  const limit = { maxBytes: 31 };
  const bytes = new Uint8Array(32).fill(9);
  assert.throws(() => fast.encode(bytes, limit), RangeError);
  assert.throws(() => fast.decode(base58.encode(bytes), limit), RangeError);
});
