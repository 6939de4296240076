// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { asUtf8 } from "./saved_text.ts";
import { piecesOf } from "./source.ts";

Deno.test("the encoding is found however the bytes are cut", async () => {
  for (const text of ["a", "\ufeffab\xa0🌓"]) {
    const utf16 = () => Buffer.from(text, "utf16le");
    for (const bytes of [Buffer.from(text), utf16(), utf16().swap16()]) {
      for (const size of [1, 2, 3]) {
        const parts = await Array.fromAsync(
          asUtf8(piecesOf(bytes, size), true),
        );
        assert.equal(`${Buffer.concat(parts)}`, text.replace("\ufeff", ""));
      }
    }
  }
});
