// @ts-nocheck: tests need no types.
import { bech32, bech32m, encodeSegwit } from "@x/bech32";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { assertSays, call, ok, sample, shell } from "../../tests/command.ts";

Deno.test("bech32 and bech32m go there and back, at any length", async () => {
  for (const [name, { encode }] of Object.entries({ bech32, bech32m })) {
    for (const bytes of [sample(0), sample(32), sample(500)]) {
      const text = encode("age", bytes, { limit: Infinity });
      assert.deepEqual(
        await call([name, "--prefix", "age"], bytes),
        ok(text + "\n"),
      );
      assert.deepEqual(
        await call([name, "-d", "--strict"], text + "\r\n"),
        ok(bytes),
      );
    }
  }
});

Deno.test("a SegWit address gives its program", async () => {
  for (
    const [prefix, version, size] of [["bc", 0, 20], ["tb", 0, 32], [
      "bc",
      1,
      32,
    ], ["vtc", 0, 20]]
  ) {
    const address = encodeSegwit(prefix, version, sample(size));
    const name = version ? "bech32m" : "bech32";
    assert.deepEqual(await call([name, "-d"], address), ok(sample(size)));
  }
  assertSays(
    await call("bech32 --prefix bc -t hi"),
    0,
    /warning: .*no SegWit address/,
  );
});

Deno.test("multibase goes there and back", async () => {
  assert.deepEqual(
    await call("multibase --base base32 -t oak"),
    ok("bn5qww\n"),
  );
  assert.deepEqual(
    await call("multibase --base base32 -w 4 -t oak"),
    ok("bn5q\nww\n"),
  );
  assert.deepEqual(
    await call("multibase --base base32 -w 0 -t oak"),
    ok("bn5qww"),
  );
  const bytes = sample(70_000);
  for (const base of ["base58btc", "base64urlpad"]) {
    const { out } = await call(
      ["multibase", "--base", base, "-w", "76"],
      bytes,
    );
    assert.ok(
      (await call("multibase -d --strict", out)).out === ok(bytes).out,
      base,
    );
  }
});

Deno.test("a word beside a multibase text gets a warning", async () => {
  for (
    const [text, place] of [
      ["z8wr thanks", /line 1, column 6/],
      ["z8wr\nthanks", /line 2, column 1/],
      ["z8wr\nz8\nz8wr", /line 2, column 1/],
    ]
  ) assertSays(await call("multibase -d", text), 0, place);
});

const HI = bech32.encode("a", "hi");
const TOKEN = "eyJhbGciOiJub25lIn0.eyJhIjoxfQ.c2ln";

Deno.test("a token gives its payload, and a warning", async () => {
  for (
    const text of [
      TOKEN + "\n",
      `Authorization: Bearer ${TOKEN}`,
      TOKEN.slice(0, -4),
    ]
  ) {
    const ended = await call("jwt -d", text);
    assertSays(ended, 0, /warning: the signature was not checked/);
    assert.equal(ended.out, '{"a":1}');
  }
});

Deno.test("jwt needs no -d, and has --header", async () => {
  assert.equal((await call("jwt", TOKEN)).out, '{"a":1}');
  assert.equal((await call("jwt --header", TOKEN)).out, '{"alg":"none"}');
});

Deno.test("text is read as it was pasted or saved", async () => {
  for (
    const [args, text] of [
      ["bech32 -d", `  ${HI.slice(0, 5)}\r\n  ${HI.slice(5)}\n`],
      ["bech32 -d", `"${HI}"`],
      ["multibase -d", '"MaGk%3D"'],
      ["bech32 -d --mode standard", HI.toUpperCase()],
      ["bech32 -di", `${HI.slice(0, 5)}*é${HI.slice(5)}*`],
      ["multibase -d", Buffer.from("\ufeff z8wr\r\n", "utf16le")],
      ["multibase -di --strict", "z8*w\0r*"],
    ]
  ) assert.deepEqual(await call(args, text), ok("hi"), args);
});

Deno.test("a fault has its cause, and its line and column", async () => {
  for (
    const [args, text, pattern] of [
      ["bech32 -d", HI.slice(0, -1) + "q", /checksum/],
      ["bech32m -d", HI, /that of bech32\b/],
      ["bech32 -d", "kit1pzrtvj67x", /not whole bytes/],
      ["bech32 -d", "\n a1qq\r\n qb", /"b".*line 3, column 3/],
      ["bech32 -d --strict", HI.toUpperCase(), /upper case.*column 1/],
      ["bech32 -d --mode standard", " " + HI, /line 1, column 1/],
      ["bech32 -d --strict", `"${HI}"`, /line 1, column/],
      ["multibase -d", '\n"z8w0"', /"0".*line 2, column 5/],
      ["multibase -d", '"Ma*k%3D"', /"\*".*line 1, column 4/],
      ["multibase -d", "?abc", /line 1, column 1/],
      ["multibase -d", "z8w\nr0", /"0".*line 2, column 2/],
      ["jwt -d", "e30.aGk", /three parts/],
      ["jwt -d", "e30.a.b.c.d", /encrypted/],
      ["jwt -d", "www.examples.com", /no JSON object/],
      ["jwt -d", "e30.a*k.", /"\*".*line 1, column 6/],
    ]
  ) assertSays(await call(args, text), 1, pattern);
  const tooLong = "head -c 16777217 /dev/zero | xenc multibase --base base16";
  assertSays(shell(tooLong), 1, /16777216 bytes/);
});

Deno.test("encoding needs its option, and decoding takes none", async () => {
  for (
    const [args, pattern] of [
      ["bech32", /--prefix/],
      ["bech32m --prefix aB", /one case/],
      ["bech32 -D --prefix a", /cannot be used with/],
      ["multibase", /--base base58btc/],
      ["multibase --base base58", /base58btc/],
    ]
  ) assertSays(await call(args, "hi"), 2, pattern);
});
