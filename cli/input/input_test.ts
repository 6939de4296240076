// A pipe may cut the input anywhere, which a subprocess cannot be made to show.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { seeded } from "../../tests/random.ts";
import { excerpter } from "./excerpt.ts";
import { Lines } from "./lines.ts";
import { savedText } from "./saved_text.ts";
import { readText, unwrapText } from "./whole_text.ts";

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

Deno.test("lines of any lengths are joined, and each place is found", () => {
  const random = seeded(2);
  for (let round = 0; round < 500; round++) {
    const [width, end] = [random(6), ["\n", "\r\n"][random(2)]];
    const text = Array.from(
      { length: random(30) },
      () => random(5) ? "a".repeat(width) + end : "b\r\n"[random(3)],
    ).join("");
    const lines = new Lines();
    const toExcerpt = excerpter();
    const join = (piece) => lines.join(toExcerpt(piece));
    assert.equal(
      inPieces(join, text, 1 + random(50)),
      text.replace(/[\r\n]/g, ""),
    );
    [...text.matchAll(/[ab]/g)].forEach(({ index }, i) => {
      const before = text.slice(0, index).split("\n");
      assert.equal(
        lines.place(i),
        `line ${before.length}, column ${before.at(-1).length + 1}`,
      );
    });
  }
});

Deno.test("a whole text is read as saved, up to a limit", async () => {
  const chunks = [Buffer.from("\ufeffa\n", "utf16le")];
  assert.equal(await readText({ chunks }, "look"), "a\n");
  await assert.rejects(
    readText({ chunks: Array(33).fill(Buffer.alloc(1 << 20, "a")) }, "look"),
    /Cannot look: .* 32 MiB/,
  );
});

Deno.test("wrappers come off a whole text of no known format", () => {
  const pem = "-----BEGIN A-----\r\naGk=\r\n-----END A-----\n";
  for (
    const [text, want] of [
      [" a\r\nb ", { text: "a\nb", wrappers: [] }],
      ["", { text: "", wrappers: [] }],
      ['"a%3D"', { text: "a=", wrappers: ["quotes", "percent escapes"] }],
      [pem + pem, {
        text: "aGk=\naGk=",
        wrappers: ["armour"],
        format: "base64",
      }],
      ["{0x1, 0xab}", { text: "01ab", wrappers: ["C array"], format: "hex" }],
    ]
  ) assert.deepEqual(unwrapText(text, "look"), want);
  assert.throws(
    () => unwrapText(pem.slice(0, 20), "look"),
    /Cannot look: .*END/,
  );
});
