// @ts-nocheck: tests need no types.
import { z85 } from "@x/base85";
import { bech32m } from "@x/bech32";
import { detect as detectFormats } from "@x/detect";
import { enHex, enU64 } from "@x/rfc4648";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { formats as tried } from "../../detect/formats.ts";
import { call } from "../../tests/command.ts";
import { detect } from "./detect.ts";
import { formats } from "./formats.ts";

function lines(text, options) {
  return detect({ chunks: [new TextEncoder().encode(text)] }, options);
}

Deno.test("detect prints one answer for equal readings", async () => {
  assert.deepEqual(await call("detect", "Zm9vYmFy\n"), {
    status: 0,
    out: 'base64  canonical     6 bytes  "foobar"\n' +
      "  the same in base64urlnopad, base64url, base64nopad\n",
    err: "",
  });
});

Deno.test("detect puts the likeliest format first, and its note below", async () => {
  for (
    const [text, wanted] of [
      [
        "16UwLL9Risc3QfPqBUvKofHmBQ7wMtjvM",
        /^base58check +checksum +21 bytes +00010966\w{24}\.\.\.$/,
      ],
      ["bc1sw50qgdz25j", /^bech32m +checksum .* 751e\n {2}.* version 16/],
      ["<~87cURDZ~>", /^adobe85 .* "Hello"$/],
      ["data:;base64,aGk=", /^base64 +prefix .* "hi"\n {2}.* data URL$/],
      ["zJxF12TrwUP45BMd", /^multibase .* "Hello World"\n {2}.* base58btc$/],
      ["YQ==", /^base64 +canonical +1 byte +"a"/],
      [enU64("oak ".repeat(20)), /^base64urlnopad .* "(oak ){12}"\.\.\./],
      [
        `${enU64('{"alg":"HS256"}')}.${enU64("{}")}.c2ln`,
        /^jwt .* "{}"\n {2}.* signature was not checked$/,
      ],
    ]
  ) assert.match((await lines(text)).join("\n"), wanted);
});

Deno.test("detect puts a doubt before any format", async () => {
  for (
    const [text, wanted] of [
      ["password", /^this is probably just text.*; otherwise:$/],
      ["-----BEGIN A-----\nb2Fr\n", /^this is damaged armour: .*END/],
    ]
  ) assert.match((await lines(text))[0], wanted);
});

Deno.test("detect lists the unlikely answers when asked for all", async () => {
  const few = await lines("Zm9vYmFy");
  const all = (await call("detect --all -t Zm9vYmFy")).out.split("\n");
  assert.equal(few.length, 2);
  assert.match(all[0], /^base64 .* "foobar"$/);
  assert.ok(all.some((line) => line.startsWith("z85 ")));
});

Deno.test("detect shows no control character", async () => {
  for (const hidden of ["1b5b324a", "c29b324a", "e280ae61", "7f"]) {
    const all = await lines(hidden, { all: true });
    assert.match(all[0], new RegExp(`^hex .* ${hidden}$`));
    assert.doesNotMatch(all.join(""), /\p{C}/u);
  }
});

Deno.test("detect refuses no text, and text in no format", async () => {
  for (const [text, cause] of [[" \n", /no text/], ["é", /in none/]]) {
    const { status, out, err } = await call("detect", text);
    assert.deepEqual([status, out], [1, ""]);
    assert.match(err, cause);
  }
});

Deno.test("detect reads UTF-16, and up to a limit", async () => {
  const { out } = await call("detect", Buffer.from("\ufeffYQ==", "utf16le"));
  assert.match(out, /^base64 .* "a"/);
  const chunks = Array(33).fill(Buffer.alloc(1 << 20, "a"));
  await assert.rejects(detect({ chunks }), /32 MiB/);
});

Deno.test("detect takes off the wrappers that decoding does", async () => {
  for (
    const [text, wanted] of [
      ["N5QWW%3D%3D%3D", /^base32 .* "oak"\n {2}taken off: percent escapes/],
      ['"Pz8\\/"', /^base64 .* "\?\?\?"\n {2}taken off: quotes, JSON escapes/],
      [
        "{ 0x6f, 0x61, 0x6b };",
        /^hex +prefix .* "oak"\n {2}taken off: C array$/,
      ],
      ["data:;base64,aGk%3D", /^base64 +prefix .* "hi"/],
      // In Z85 a percent sign is a digit.
      [z85.encode("oak, ash and elm") + "0%3D0", /^z85 .* 20 bytes/],
    ]
  ) assert.match((await lines(text)).join("\n"), wanted);
});

Deno.test("the command decodes each format that detect names, to its bytes", async () => {
  const data = Uint8Array.of(0, 0x6f, 0x61, 0x6b, 0xfe);
  for (const { name, codec } of tried()) {
    const own = await formats().find((format) => format.name === name).load();
    assert.deepEqual(own.decode(codec.encode(data)), data, name);
  }
  for (
    const text of [
      "bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4",
      bech32m.encode("tree", data),
      "zJxF12TrwUP45BMd",
      "017f22e2-79b0-7cc3-98c4-dc0c0c07398f",
      `Bearer ${enU64('{"alg":"HS256"}')}.${enU64("{}")}.c2ln`,
    ]
  ) {
    const [{ name, bytes }] = detectFormats(text);
    const { out } = await call([name, "-d"], text);
    assert.equal(
      enHex(Array.from(out, (byte) => byte.charCodeAt(0))),
      enHex(bytes),
      name,
    );
  }
});
