// @ts-nocheck: tests need no types.
import { enB45 } from "@x/base45";
import { base58, enB58 } from "@x/base58";
import { enA85, enZ85 } from "@x/base85";
import { enB94 } from "@x/base94max";
import { bech32, bech32m } from "@x/bech32";
import { enC32 } from "@x/crockford";
import * as multibase from "@x/multibase";
import { EncodeStream } from "@x/radix/stream";
import * as rfc from "@x/rfc4648";
import assert from "node:assert/strict";
import { subjects } from "../../tests/codecs.ts";

const { base64, hex } = rfc;

// A string, its bytes in hex, and the labels of the charset.
const SAMPLES = [
  [
    "\ufeffé🌓",
    "efbbbfc3a9f09f8c93",
    "utf-8",
    " UTF8 ",
    "unicode-1-1-utf-8",
    null,
  ],
  [
    "\ufeffé🌓",
    "fffee9003cd813df",
    "utf-16le",
    "UTF16LE",
    "utf-16",
    "ucs2",
    "ucs-2",
    "unicode",
  ],
  [
    "aé€Ÿÿ",
    "61e9809fff",
    "latin1",
    "Latin-1",
    "l1",
    "ISO-8859-1",
    "iso_8859-1",
    "windows-1252",
    "cp1252",
  ],
];

async function streamed(codec, chunks, options) {
  const stream = ReadableStream.from(chunks).pipeThrough(
    new EncodeStream(codec, options),
  );
  return (await Array.fromAsync(stream)).join("");
}

Deno.test("encode and decodeText take the same labels, and keep a BOM", () => {
  for (const [text, bytes, ...labels] of SAMPLES) {
    for (const charset of labels) {
      assert.equal(hex.encode(text, { charset }), bytes);
      assert.equal(hex.decodeText(bytes, { charset }), text);
    }
  }
  assert.equal(base64.encode("dir", { charset: "utf-16le" }), "ZABpAHIA");
});

Deno.test("Latin-1 takes every byte as atob and as decodeText give it", () => {
  const options = { charset: "latin1" };
  const text = base64.encode(Uint8Array.from({ length: 256 }, (_, i) => i));
  assert.equal(base64.encode(atob(text), options), text);
  assert.equal(base64.encode(base64.decodeText(text, options), options), text);
});

Deno.test("every way to encode with a codec honours the charset", async () => {
  const target = new Uint8Array(999);
  for (const [text, bytes, charset] of SAMPLES) {
    for (const { codec } of subjects()) {
      const want = codec.encode(hex.decode(bytes));
      assert.equal(codec.encode(text, { charset }), want);
      const count = codec.encodeInto(text, target, { charset });
      assert.equal(new TextDecoder().decode(target.subarray(0, count)), want);
      assert.equal(await streamed(codec, text.split(""), { charset }), want);
    }
    assert.equal(multibase.encode("base16", text, { charset }), `f${bytes}`);
  }
});

Deno.test("what a charset lacks is refused, and so is any other charset", () => {
  for (
    const [text, charset, message] of [
      ["a\u0100", "latin1", /index 1 /],
      ["a🌓", "latin1", /index 1 /],
      ["ab\ud83d", "utf-16le", /index 2$/],
      ...["utf-16be", "ascii", "latin2", "iso-8859-15", "", 8].map((
        other,
      ) => ["", other, /must be/]),
    ]
  ) {
    assert.throws(() => hex.encode(text, { charset }), {
      name: "RangeError",
      message,
    });
  }
  assert.throws(() => hex.decodeText("e9", { charset: "klingon" }), RangeError);
});

Deno.test("the limit counts the bytes in the charset", () => {
  assert.equal(base58.encode("éé", { charset: "latin1", maxBytes: 2 }), "JoS");
  assert.throws(
    () => base58.encode("ab", { charset: "utf-16le", maxBytes: 3 }),
    RangeError,
  );
});

Deno.test("bytes have no charset", async () => {
  const options = { charset: "klingon" };
  assert.equal(hex.encode([0xe9], options), "e9");
  assert.equal(rfc.enHex([0xe9], options), "e9");
  assert.equal(await streamed(hex, [[0xe9]], options), "e9");
  await assert.rejects(streamed(hex, ["é"], options), RangeError);
});

Deno.test("a function that writes only UTF-8 refuses another charset", () => {
  for (
    const encode of [
      ...Object.values(rfc).filter(({ name }) => /^en[A-Z]/.test(name)),
      ...[enB45, enB58, enA85, enZ85, enB94, enC32],
      ...[bech32, bech32m].map(({ encode }) => encode.bind(null, "a")),
    ]
  ) {
    assert.throws(() => encode("é", { charset: "latin1" }), RangeError);
    assert.equal(encode("é", { charset: "UTF-8" }), encode([0xc3, 0xa9]));
    assert.deepEqual(["a", "b"].map(encode), [encode("a"), encode("b")]);
  }
});
