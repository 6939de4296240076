// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import {
  counted,
  hexDump,
  limitText,
  looksLikeText,
  placeOf,
  revealed,
  savedText,
  SHOWN_BYTES,
  startAsText,
} from "./display.ts";

const utf8 = (text) => new TextEncoder().encode(text);

Deno.test("sizes are written for people", () => {
  assert.deepEqual([counted(1, "byte"), counted(1024, "byte")], [
    "1 byte",
    "1,024 bytes",
  ]);
  assert.deepEqual([49, 65536, 1 << 25].map(limitText), [
    "49 bytes",
    "64 KiB",
    "32 MiB",
  ]);
});

Deno.test("what would hide or turn text round gets a sign", () => {
  assert.equal(
    revealed("a\0\x1b\x7f\u202eb\ufeff"),
    "a␀␛‹U+007F›‹U+202E›b‹U+FEFF›",
  );
  assert.equal(revealed("a\tb\r\nc\r👩\u200d🚀"), "a\tb\nc␍👩\u200d🚀");
});

Deno.test("text is told from binary, also when it is cut inside a character", () => {
  const long = utf8("a" + "é".repeat(SHOWN_BYTES));
  assert.equal(startAsText(long), "a" + "é".repeat(SHOWN_BYTES / 2 - 1));
  assert.ok(looksLikeText(long));
  assert.ok(!looksLikeText(Uint8Array.of(0x61, 0xc3)));
  assert.ok(!looksLikeText(utf8("a\0")));
});

Deno.test("a hex dump keeps its columns, and has an end", () => {
  assert.equal(
    hexDump(utf8("oak\n\x7f~"), 4),
    "0000  6f 61 6b 0a  oak.\n0004  7f 7e        .~",
  );
  assert.equal(
    hexDump(new Uint8Array(1e6), 16).split("\n").length,
    SHOWN_BYTES / 16,
  );
});

Deno.test("a place has its line, its column and its neighbours", () => {
  const long = "a".repeat(30);
  for (
    const [text, index, ...wanted] of [
      ["ab\r\ncd*e\r\nf", 6, 2, 3, "cd", "*", "e"],
      ["ab\ncd", 2, 1, 3, "ab", "\n", ""],
      ["ab\n", 3, 2, 1, "", "", ""],
      ["a🌓b", 1, 1, 2, "a", "🌓", "b"],
      [
        `${long}*${long}`,
        30,
        1,
        31,
        "…" + long.slice(6),
        "*",
        long.slice(6) + "…",
      ],
    ]
  ) assert.deepEqual(Object.values(placeOf(text, index)), wanted);
});

Deno.test("a file's text is read by its BOM", () => {
  for (
    const bytes of [[0x68], [0xef, 0xbb, 0xbf, 0x68], [0xff, 0xfe, 0x68, 0], [
      0xfe,
      0xff,
      0,
      0x68,
    ]]
  ) {
    assert.equal(savedText(Uint8Array.from(bytes)), "h");
  }
});
