// @ts-nocheck: tests need no types.
// This file's isolate refuses Wasm, as a page's Content-Security-Policy may.

import { base32 } from "@x/rfc4648";
import { pieceKernel } from "@x/simd/pieces";
import assert from "node:assert/strict";
import { subjects } from "../tests/codecs.ts";
import { rounds } from "../tests/effort.ts";
import { tryLaws } from "../tests/laws.ts";
import { seeded } from "../tests/random.ts";

let refusals = 0;
WebAssembly.Module = function () {
  refusals++;
  throw new WebAssembly.CompileError("refused");
};

Deno.test("where Wasm is refused, it is asked once and the laws hold", () => {
  const random = seeded(1);
  for (const subject of subjects()) {
    if (!subject.label.startsWith("accelerated")) continue;
    for (let round = 0; round < rounds(80); round++) tryLaws(subject, random);
  }
  assert.equal(pieceKernel(base32, 1024), undefined);
  assert.equal(refusals, 1);
});
