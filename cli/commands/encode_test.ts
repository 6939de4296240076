// @ts-nocheck: tests need no types.
// Encoding, with the input cut at random.

import { group } from "@x/radix";
import { formatOf } from "@x/radix/kit";
import assert from "node:assert/strict";
import { sample } from "../../tests/command.ts";
import { seeded } from "../../tests/random.ts";
import { encodeStream } from "./encode.ts";
import { formats } from "./formats.ts";
import { startKernel } from "./kernel.ts";

const random = seeded(2);
const DATA = sample(5000);

// Unlike `cutUp`, this mixes tiny pieces with long ones in every input.
function cut(whole, ...sizes) {
  const pieces = [];
  for (let at = 0; at < whole.length;) {
    pieces.push(whole.slice(at, at += 1 + random(sizes[random(sizes.length)])));
  }
  return pieces;
}

Deno.test("any cut and any width give the library's text, with a kernel or none", async () => {
  for (const format of formats()) {
    const codec = await format.load();
    if (formatOf(codec, "test").kind === "whole") continue;
    for (const kernel of new Set([undefined, startKernel(codec)])) {
      for (const wrap of [undefined, 0, 1, 7, 8, 76, 1 + random(3000), 1e14]) {
        const bytes = DATA.subarray(random(DATA.length));
        let got = "";
        const pieces = cut(bytes, 3, 2000);
        for await (const codes of encodeStream(codec, pieces, wrap, kernel)) {
          got += new TextDecoder().decode(codes);
        }
        const text = codec.encode(bytes);
        const end = wrap === 0 ? "" : "\n";
        assert.equal(got, (wrap ? group(text, wrap) : text) + end);
      }
    }
  }
});
