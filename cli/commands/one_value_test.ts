// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { assertSays, call, ok, sample, shell } from "../../tests/command.ts";
import { READ_SIZE } from "../input/source.ts";
import { formats } from "./formats.ts";

Deno.test("--to goes from each format to another", async () => {
  const bytes = Buffer.concat([Buffer.alloc(2), sample(301)]);
  const codecs = await Promise.all(formats().map(({ load }) => load()));
  for (const [i, from] of codecs.entries()) {
    const to = codecs[(i + 7) % codecs.length];
    assert.deepEqual(
      await call([from.name, "--to", to.name], from.encode(bytes), 100),
      ok(to.encode(bytes) + "\n"),
    );
  }
});

Deno.test("--to takes wrappers off, and has the options of both sides", async () => {
  for (
    const [args, text, wanted] of [
      ["hex --to base64", "deadbeef", "3q2+7w==\n"],
      ["hex -d --to base64 -w 4", '"0xDEADBEEF"', "3q2+\n7w==\n"],
      ["--to hex --base64", "data:;base64,aGk=", "6869\n"],
      ["base64 -i --to hex -w 0", "aG*k=", "6869"],
      ["hex --to bech32 --prefix age", "6869", "age1dp5sekf2ys\n"],
      ["bech32 --to multibase --base base58btc", "age1dp5sekf2ys", "z8wr\n"],
      ["hex --to base64", "", "\n"],
    ]
  ) assert.deepEqual(await call(args, text), ok(wanted), args);
});

Deno.test("--to streams", async () => {
  const bytes = sample(READ_SIZE + 1);
  // This has the most output for its input, which must fit the kernel's memory.
  const { out } = await call("base64 --to hex -w 1", bytes.toString("base64"));
  const wanted = Buffer.alloc(4 * bytes.length, "\n");
  Buffer.from(bytes.toString("hex")).forEach((code, i) => wanted[2 * i] = code);
  assert.ok(out === wanted.toString("latin1"));
  assert.ok((await call("hex -w 1", bytes)).out === out);
  assert.deepEqual(
    shell("xenc hex --to base64 < <(yes 616161) | head -c 8"),
    ok("YWFhYWFh"),
  );
});

Deno.test("--charset goes both ways, however the input is cut", async () => {
  for (
    const [charset, text, codes] of [
      ["utf-16le", "dir 🌓", "64006900720020003cd813df"],
      ["utf16le", "d", "6400"],
      ["Latin-1", "ÿé€", "ffe980"],
      ["utf-8", "é", "c3a9"],
    ]
  ) {
    const args = `hex --charset ${charset}`;
    const saved = "\ufeff" + text;
    for (const input of [text, saved, Buffer.from(saved, "utf16le")]) {
      assert.deepEqual(await call(args, input, 1), ok(codes + "\n"));
      assert.deepEqual(await call(`${args} -l`, input), ok(codes + "\n"));
    }
    assert.deepEqual(await call(`${args} -d`, codes, 1), ok(Buffer.from(text)));
    assert.deepEqual(
      await call(`${args} -dl`, `${codes}\n${codes}`),
      ok(Buffer.from(`${text}\n${text}\n`)),
    );
  }
  assert.deepEqual(
    await call("hex -d --charset shift_jis", "944c"),
    ok(Buffer.from("猫")),
  );
  assert.deepEqual(
    await call("multibase --base base64 --charset utf-16le -t dir"),
    ok("mZABpAHIA\n"),
  );
});

Deno.test("text that a charset cannot hold is refused", async () => {
  for (
    const [args, input, pattern] of [
      ["hex --charset latin1", "a🌓", /latin1 has no U\+1F313/],
      ["hex --charset utf-16le", Uint8Array.of(0x61, 0xe9), /neither UTF-8/],
      ["hex -d --charset utf-16le", "640069", /not valid utf-16le/],
      ["hex -d --charset utf-8", "c3", /not valid utf-8/],
    ]
  ) assertSays(await call(args, input), 1, pattern);
});

Deno.test("options that cannot work are refused before any reading", async () => {
  for (
    const [args, pattern] of [
      ["hex --to dec", /unknown format 'dec'.*xenc convert/],
      ["hex --to jwt", /signs nothing/],
      ["hex --to bech32", /--prefix/],
      ["bech32 --prefix a --to hex", /--prefix/],
      ["hex --to multibase --base base32 --prefix a", /--prefix/],
      ["hex --to base64 --charset latin1", /--charset.*--to/],
      ["hex --charset shift_jis", /utf-16le or latin1/],
      ["hex -d --charset klingon", /unknown charset/],
      ["hex --header", /unknown option/],
    ]
  ) assertSays(await call(args, "*"), 2, pattern);
});

Deno.test("an argument that is no UTF-8 gets a warning", () => {
  assertSays(
    shell("xenc hex -t $'\\xff\\xfe'"),
    0,
    /warning: .*standard input/,
  );
});
