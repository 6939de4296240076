// @ts-nocheck: tests need no types.
import { base58, base58xmr } from "@x/base58";
import { z85 } from "@x/base85";
import { crockford } from "@x/crockford";
import { BASE64_SORTED, baseX, group } from "@x/radix";
import { formatOf, linearCodec } from "@x/radix/kit";
import { base32, base64, hex } from "@x/rfc4648";
import { accelerate } from "@x/simd";
import assert from "node:assert/strict";
import { kernelSource } from "../scripts/build_wasm.ts";
import { read } from "../scripts/workspace.ts";
import { rounds } from "../tests/effort.ts";
import { useEngine } from "../tests/engines.ts";
import { outcome } from "../tests/laws.ts";
import { loadKernel } from "./windows.ts";

// So that hex and base64 get a kernel too.
useEngine("plain");

/** All `items` in a full run, and otherwise as few as one, a different one by `turn`. */
const someOf = (items, turn) =>
  Array.from(
    { length: rounds(items.length) },
    (_, i) => items[(turn + i) % items.length],
  );

Deno.test("the kernel's bytes are what `deno task build:wasm` makes", async () => {
  assert.ok(read("simd/kernel_bytes.ts") === await kernelSource());
});

Deno.test("a codec with no faster kernel is returned as it is", () => {
  for (
    const codec of [
      baseX(62),
      base58xmr,
      z85,
      accelerate(base32),
      accelerate(base58),
    ]
  ) {
    assert.equal(accelerate(codec), codec);
  }
  // A format from outside may have any 64 symbols.
  const { encoder, decoder } = formatOf(base64, "test");
  const sorted = linearCodec({ ...encoder, symbols: BASE64_SORTED }, decoder);
  assert.equal(accelerate(sorted), sorted);
  assert.throws(() => accelerate({}), TypeError);
});

Deno.test("long input runs in the kernel, whose memory stays one page", () => {
  const { memory } = loadKernel();
  const bytes = Uint8Array.from({ length: 300_001 }, (_, i) => i * 7);
  for (const codec of [base32, crockford, base64, hex]) {
    const fast = accelerate(codec);
    const text = codec.encode(bytes);
    for (
      const check of [
        () => fast.encode(bytes) === text,
        () => `${fast.decode(text)}` === `${bytes}`,
      ]
    ) {
      memory.fill(0);
      assert.ok(check());
      assert.ok(memory.subarray(33_280).some(Boolean));
    }
  }
  assert.equal(memory.buffer.byteLength, 65536);
});

Deno.test("every character gives the same result in every lane", () => {
  for (const codec of [base32, crockford, base64, hex]) {
    const fast = accelerate(codec);
    const text = codec.encode(new Uint8Array(3300));
    for (let code = 0; code < 400; code++) {
      const at = code * 7 % 16 + (code & 1 ? 0 : text.length - 32);
      const odd = text.slice(0, at) + String.fromCharCode(code) +
        text.slice(at + 1);
      for (const mode of someOf(["strict", "standard", "loose"], code)) {
        assert.equal(
          outcome(() => fast.decode(odd, { mode })),
          outcome(() => codec.decode(odd, { mode })),
        );
      }
    }
  }
});

Deno.test("a rare spelling far into a text is read as in the plain codec", () => {
  const loose = { mode: "loose" };
  for (const [codec, spellings] of [[base32, "018a"], [base64, "+/-_"]]) {
    for (const rare of spellings) {
      const text = `${"B".repeat(5003)}${rare}`.padEnd(8000, "c");
      assert.deepEqual(
        accelerate(codec).decode(text, loose),
        codec.decode(text, loose),
      );
    }
  }
});

Deno.test("lines of any length are joined in the kernel", () => {
  const { memory } = loadKernel();
  const bytes = Uint8Array.from({ length: 50_003 }, (_, i) => i * 7 + 1);
  const loose = { mode: "loose" };
  for (const codec of [base32, base64, hex]) {
    const fast = accelerate(codec);
    for (const width of [1, 15, 16, 17, 64, 76, 40_000]) {
      for (const end of someOf(["\n", "\r\n", "\n\n"], width)) {
        const text = group(codec.encode(bytes), width, end) + end;
        memory.fill(0);
        assert.ok(fast.decode(text, loose).toHex() === bytes.toHex());
        assert.ok(memory.subarray(33_280).some(Boolean));
        for (
          const odd of [text.slice(1), `${text}*`, `${text}0x`, `${text}=A`]
        ) {
          assert.ok(
            outcome(() => fast.decode(odd, loose).subarray(-9)) ===
              outcome(() => codec.decode(odd, loose).subarray(-9)),
          );
        }
        assert.equal(fast.isValid(text), false);
      }
    }
  }
});
