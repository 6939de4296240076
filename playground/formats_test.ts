// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { formats } from "../cli/commands/formats.ts";
import { scope } from "../scripts/workspace.ts";
import { seeded } from "../tests/random.ts";
import { decodeAs } from "./decoding.ts";
import { SHOWN_CHARACTERS, summarise, takes } from "./encoding.ts";
import { FORMATS, importLine } from "./formats.ts";

const random = seeded(17);
const DATA = Uint8Array.from({ length: 600_001 }, () => random(256));

Deno.test("the page has the command's codecs, which write the same text", async () => {
  const data = DATA.subarray(0, 21);
  // The library has no codec for the bits of a byte in reverse.
  for (
    const { name, load } of formats().filter(({ name }) => name !== "base2lsbf")
  ) {
    const format = FORMATS.find((format) => format.name === name);
    assert.equal(format?.codec.encode(data), (await load()).encode(data), name);
  }
});

Deno.test("each import line gives what the page shows, and the page reads it back", async () => {
  const data = DATA.subarray(0, 21);
  for (const format of FORMATS) {
    const [, name, from, call = `${name}.encode(data)`] =
      /^import { (\w+) } from "(.+)";(?: \/\/ (.+))?$/.exec(
        importLine(format, `@${scope()}`),
      );
    const run = new Function(name, "data", `return ${call}`);
    const text = run((await import(from))[name], data);
    assert.equal(text, format.codec.encode(data));
    assert.deepEqual(decodeAs(format.name, text + "\n").bytes, data);
  }
});

Deno.test("a refusal is worded for the page", () => {
  assert.deepEqual(decodeAs("base64", "key: aGk=", "strict"), {
    status: "Not valid base64",
    message: '":" is not in the alphabet (loose mode reads it)',
    index: 3,
  });
  assert.match(decodeAs("base58", "2".repeat(1e5)).message, /up to 64 KiB/);
});

Deno.test("a format's limit is the library's", () => {
  for (const format of FORMATS.filter(({ mostBytes }) => mostBytes)) {
    const { mostBytes, codec: { encode } } = format;
    assert.ok(takes(format, mostBytes) && !takes(format, mostBytes + 1));
    assert.ok(encode(DATA.subarray(0, mostBytes)));
    assert.throws(() => encode(DATA.subarray(0, mostBytes + 1)), RangeError);
  }
});

Deno.test("a summary made in pieces is that of the whole text", async () => {
  for (const format of FORMATS.filter((format) => takes(format, DATA.length))) {
    const text = format.codec.encode(DATA);
    assert.deepEqual(
      await summarise(format, DATA, new AbortController().signal),
      {
        start: text.slice(0, SHOWN_CHARACTERS),
        length: text.length,
      },
    );
  }
  assert.equal(
    await summarise(FORMATS[0], DATA, AbortSignal.abort()),
    undefined,
  );
});
