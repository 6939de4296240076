// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { assertSays, call, ok, sample } from "../../tests/command.ts";
import { formats } from "./formats.ts";

const linesOf = (values) => values.map((value) => value + "\n").join("");

Deno.test("--lines serves every codec, with -d, --to or neither", async () => {
  const values = ["oak", "", "\0\0é ", "pebbles and moss"];
  const inHex = linesOf(values.map((v) => Buffer.from(v).toString("hex")));
  for (const { name, load } of formats()) {
    const { encode } = await load();
    const plain = linesOf(values);
    const text = linesOf(values.map((value) => value && encode(value)));
    assert.deepEqual(await call([name, "-l"], plain), ok(text), name);
    assert.deepEqual(await call([name, "-dl"], text), ok(Buffer.from(plain)));
    assert.deepEqual(await call(`${name} --lines --to hex`, text), ok(inHex));
    assert.deepEqual(await call(`hex --lines --to ${name}`, inHex), ok(text));
  }
});

Deno.test("--lines serves the framed formats", async () => {
  for (
    const [name, frame, text] of [
      ["bech32", "--prefix age", "age1dp5sekf2ys"],
      ["multibase", "--base base58btc", "z8wr"],
    ]
  ) {
    const column = `${text}\n\n${text}\n`;
    assert.deepEqual(await call(`${name} -l ${frame}`, "hi\n\nhi"), ok(column));
    assert.deepEqual(await call(`${name} -dl`, column), ok("hi\n\nhi\n"));
  }
  const tokens = await call("jwt -l", "e30.aGk.\nBearer e30.eW8.\n");
  assertSays(tokens, 0, /signature was not checked/);
  assert.equal(tokens.out, "hi\nyo\n");
});

Deno.test("lines are found however they are saved, and cut by a pipe", async () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  for (const end of ["\n", "\r\n", "\r"]) {
    for (const last of ["", end]) {
      for (
        const [args, lines, wanted] of [
          ["hex -l", ["ab", "", "é🌓"], "6162\n\nc3a9f09f8c93\n"],
          ["hex -dl", ["61", " ", ' "0x62" '], "a\n\nb\n"],
        ]
      ) {
        const bare = lines.join(end) + last;
        for (const text of [bare, "\ufeff" + bare]) {
          for (const saved of [text, utf16(text), utf16(text).swap16()]) {
            for (const readSize of [1, Infinity]) {
              assert.deepEqual(await call(args, saved, readSize), ok(wanted));
            }
          }
        }
      }
    }
  }
  assert.deepEqual(await call("hex -l", ""), ok(""));
  assert.deepEqual(await call("hex -l", "\n"), ok("\n"));
});

Deno.test("a line that is no UTF-8 is encoded as its exact bytes", async () => {
  const saved = Buffer.from("\0\0a\r\ncaf\xe9\r\n\r\n b \n", "latin1");
  assert.deepEqual(
    await call("hex -l", saved),
    ok("000061\n636166e9\n\n206220\n"),
  );
  assertSays(
    await call("hex -l", Buffer.from("\ufeff\ud800a", "utf16le")),
    1,
    /UTF-16/,
  );
});

Deno.test("a long column gives what a loop gives", async () => {
  const { encode } = await formats().find((f) => f.name === "base58").load();
  const bytes = sample(32 * 3000);
  // Among keys of one size are a few of others.
  const keys = Array.from(
    { length: 3000 },
    (_, i) => bytes.subarray(32 * i, 32 * i + (i % 997 === 996 ? i % 31 : 32)),
  );
  const column = linesOf(keys.map((key) => encode(key)));
  const inHex = linesOf(keys.map((key) => key.toString("hex")));
  assert.deepEqual(await call("base58 -l --to hex", column), ok(inHex));
  assert.deepEqual(await call("hex -l --to base58", inHex), ok(column));
  const ended = await call("base58 -l --to hex", column + "2g0\n" + column);
  assertSays(ended, 1, /"0" .* at line 3001, column 3\n/);
  assert.ok(ended.out === inHex);
});

Deno.test("the first bad line ends the run, with its number", async () => {
  for (
    const [args, text, out, pattern] of [
      ["hex -dl", "61\n\n 6*\nzz\n", "a\n\n", /"\*" .* at line 3, column 3\n/],
      [
        "hex -dl --strict",
        "61\n6A",
        "a\n",
        /line 2, column 2 \(leave out --strict/,
      ],
      ["base58check -dl", " \n1111\n", "\n", /checksum .* at line 2\n/],
      [
        "hex -dl",
        Buffer.from("61\n\xa0", "latin1"),
        "a\n",
        /UTF-16 at line 2, column 1/,
      ],
      ["hex -l --charset latin1", "é\n猫", "e9\n", /line 2: .*no U\+732B/],
      [
        "hex -l",
        "a\n" + "b".repeat(33 << 20),
        "61\n",
        /line 2: .*over the limit/,
      ],
    ]
  ) {
    const ended = await call(args, text);
    assertSays(ended, 1, pattern);
    assert.equal(ended.out, out);
  }
});

Deno.test("a warning names its line", async () => {
  assertSays(
    await call("base64 -dl", "aGk=\nab+_\nab+_"),
    0,
    /two alphabets.* line 2,/,
  );
  assertSays(
    await call("hex -dl", "61\n610a62"),
    0,
    /line 2 holds a line feed/,
  );
});

Deno.test("keys in lines, without --lines, get a warning that points to it", async () => {
  const column = (await call(
    "hex -l --to base58",
    linesOf(["ff", "01"].map((byte) => byte.repeat(32))),
  )).out;
  assertSays(await call("base58 -d", column), 0, /warning: .*--lines/);
  assertSays(await call("base58 --to hex", column), 0, /warning: .*--lines/);
  for (
    const [format, value] of [
      ["base58check", "16UwLL9Risc3QfPqBUvKofHmBQ7wMtjvM"],
      ["bech32", "age1dp5sekf2ys"],
      ["jwt", "e30.aGk.c2ln"],
    ]
  ) {
    assertSays(
      await call([format, "-d"], linesOf([value, value])),
      1,
      /use --lines/,
    );
  }
});

Deno.test("--lines does not wrap", async () => {
  assertSays(await call("hex -l -w 76"), 2, /--wrap.*--lines/);
  assert.deepEqual(await call("hex -l -w0", "a\nb"), ok("61\n62\n"));
});
