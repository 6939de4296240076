// Encoding, with the input cut at random.

import { group } from "@x/radix";
import assert from "node:assert/strict";
import { accelerate } from "@x/simd";
import { useEngine } from "../../tests/engines.ts";
import { seeded } from "../../tests/random.ts";
import { encode } from "./encode.ts";
import { formats } from "./formats.ts";

const random = seeded(2);

// Unlike `cutUp`, this mixes tiny pieces with long ones in every input.
function cut(whole, ...sizes) {
  const pieces = [];
  for (let at = 0; at < whole.length;) {
    pieces.push(whole.slice(at, at += 1 + random(sizes[random(sizes.length)])));
  }
  return pieces;
}

// So that hex and base64 get a kernel too.
useEngine("plain");

Deno.test("any cut and any width give the library's text", async () => {
  for (const format of formats()) {
    const plain = await format.load();
    const codec = accelerate(plain);
    for (const wrap of [undefined, 0, 1, 7, 8, 76, 1 + random(3000), 1e14]) {
      const bytes = Uint8Array.from(
        { length: random(5000) },
        () => random(256),
      );
      let got = "";
      await encode(codec, cut(bytes, 3, 2000), (codes) => {
        got += new TextDecoder().decode(codes);
      }, wrap);
      const text = plain.encode(bytes);
      const end = wrap === 0 ? "" : "\n";
      assert.equal(got, (wrap ? group(text, wrap) : text) + end);
    }
  }
});
