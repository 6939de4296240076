// A pipe may cut the input anywhere, which a subprocess cannot be made to show.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { unwrapper } from "./armour.ts";
import { savedText } from "./saved_text.ts";

function inPieces(convert, whole, size) {
  let out = "";
  for (let at = 0; at < whole.length; at += size) {
    out += convert(whole.slice(at, at + size), false);
  }
  return out + convert(whole.slice(0, 0), true);
}

Deno.test("the encoding is found however the bytes are cut", () => {
  for (const text of ["a", "\ufeffab\xa0🌓"]) {
    for (
      const bytes of [
        Buffer.from(text),
        Buffer.from(text, "utf16le"),
        Buffer.from(text, "utf16le").swap16(),
      ]
    ) {
      for (const size of [1, 2, 3]) {
        assert.equal(
          inPieces(savedText(), bytes, size),
          text.replace("\ufeff", ""),
        );
      }
    }
  }
});

Deno.test("armour is found however the text is cut", () => {
  for (const size of [1, 2, 7]) {
    for (
      const text of [
        "\n-----BEGIN A-----\ndata\n-----END A-----",
        "-----BEGIN A----- data -----END A-----",
        "DATA:a/b;base64,data",
        "data",
      ]
    ) {
      assert.equal(inPieces(unwrapper(), text, size).trim(), "data");
    }
    assert.throws(
      () => inPieces(unwrapper(), "comment\n-----BEGIN A-----\n", size),
      /not PEM/,
    );
  }
});
