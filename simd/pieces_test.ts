// @ts-nocheck: tests need no types.
import { base58 } from "@x/base58";
import { z85 } from "@x/base85";
import { crockford } from "@x/crockford";
import { group } from "@x/radix";
import { base32, BASE64, base64, base64url, hex } from "@x/rfc4648";
import { accelerate } from "@x/simd";
import { pieceKernel } from "@x/simd/pieces";
import assert from "node:assert/strict";
import { seeded } from "../tests/random.ts";

const HALF = 1 << 17;
const CODECS = [hex, base32, accelerate(base32), crockford, base64, base64url];
const ASCII = String.fromCharCode(...Array(128).keys());
const utf8 = (text) => new TextEncoder().encode(text);

/** What the function `name` of `kernel` makes of `input`, or -1. */
function run(kernel, name, input, ...more) {
  const source = kernel.memory.subarray(3, 3 + input.length);
  const target = kernel.memory.subarray(HALF + 5);
  source.set(input);
  const count = kernel[name](source, target, ...more);
  assert.equal(source.toHex(), input.toHex());
  return count < 0 ? count : target.subarray(0, count).toHex();
}

Deno.test("only formats of whole bits have a kernel for pieces", () => {
  assert.equal(pieceKernel(base58, HALF), undefined);
  assert.equal(pieceKernel(z85, HALF), undefined);
  assert.equal(pieceKernel(hex, HALF).memory.length, HALF);
});

Deno.test("a piece converts as the codec does, in lines of any length too", () => {
  const random = seeded(1);
  for (const codec of CODECS) {
    const kernel = pieceKernel(codec, 2 * HALF);
    for (const length of [0, 120, 12_000]) {
      const bytes = Uint8Array.from({ length }, () => random(256));
      const text = codec.encode(bytes);
      const decode = (text, hasLines) =>
        run(kernel, "decode", utf8(text), ASCII, hasLines);
      assert.equal(run(kernel, "encode", bytes), utf8(text).toHex());
      assert.equal(decode(text, false), bytes.toHex());
      assert.equal(decode(text + codec.encode([0])[0], false), -1);
      for (const width of [1, 15, 16, 76, 9000]) {
        const lines = group(text, width, width % 2 ? "\n" : "\r\n") + "\n";
        assert.equal(decode(lines, true), bytes.toHex());
        assert.equal(decode(lines + codec.encode([0])[0], true), -1);
        assert.equal(decode(lines, false), -1);
      }
    }
  }
});

Deno.test("a piece is read only in the symbols that are asked for", () => {
  const kernel = pieceKernel(base64, 2 * HALF);
  for (const symbols of [BASE64, BASE64.slice(0, 62), `${BASE64}-_`]) {
    for (let code = 0; code < 256; code++) {
      const codes = utf8("A".repeat(32));
      codes[code % 32] = code;
      const text = String.fromCharCode(...codes);
      assert.equal(
        run(kernel, "decode", codes, symbols, false),
        symbols.includes(text[code % 32])
          ? base64.decode(text, { mode: "loose" }).toHex()
          : -1,
      );
    }
  }
});

Deno.test("wrap ends each full line, from any column", () => {
  const kernel = pieceKernel(base64, 2 * HALF);
  for (const width of [1, 7, 16, 76, 1e14]) {
    for (const column of [0, width >> 1, width - 1]) {
      for (const length of [0, 1, 76, 200]) {
        const text = BASE64.repeat(4).slice(0, length);
        const lines = [...text].map((symbol, i) =>
          (column + i + 1) % width ? symbol : `${symbol}\n`
        );
        assert.equal(
          run(kernel, "wrap", utf8(text), width, column),
          utf8(lines.join("")).toHex(),
        );
      }
    }
  }
});
