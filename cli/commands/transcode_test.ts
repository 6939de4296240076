// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import {
  assertSays,
  call,
  exec,
  has,
  ok,
  sample,
  shell,
} from "../../tests/command.ts";
import { formats } from "./formats.ts";

const DATA = sample(200_004);

Deno.test("every codec goes there and back", async () => {
  const bytes = DATA.subarray(0, 2000);
  for (const { name, load } of formats()) {
    const codec = await load();
    const text = codec.encode(bytes);
    assert.equal(codec.name, name);
    assert.deepEqual(await call([name], bytes), ok(text + "\n"));
    assert.deepEqual(
      await call([name, "-d", "--strict", "-"], text + "\r\n"),
      ok(bytes),
    );
  }
});

Deno.test("base36 and base62 keep leading zeros", async () => {
  assert.deepEqual(
    await call("base36", "\0yes mani !"),
    ok("02lcpzo5yikidynfl\n"),
  );
  assert.deepEqual(
    await call("base36 -d", "02LCPZO5YIKIDYNFL"),
    ok("\0yes mani !"),
  );
  assert.deepEqual(await call("base62", Uint8Array.of(0, 10)), ok("0A\n"));
});

const GNU_FORMATS = [
  "base16",
  "base32",
  "base32hex",
  "base64",
  "base64url",
  "base2msbf",
  "base2lsbf",
  "z85",
];

Deno.test("with any -w, the text is basenc's, byte for byte", {
  ignore: !has("basenc"),
}, async () => {
  // Lines that end in the middle of a read, a full last line, and no line.
  const cases = [
    [76, DATA.length],
    [76, 4 * 5 * 57],
    [76, 0],
    [1, 8],
    [0, 20],
    [0, 0],
  ];
  for (const name of GNU_FORMATS) {
    for (const [width, length] of cases) {
      const args = [`--${name}`, `-w${width}`];
      const bytes = DATA.subarray(0, length);
      const { out } = exec(["basenc", ...args], bytes);
      assert.ok((await call(args, bytes, 70_001)).out === out, args.join(" "));
      if (length < DATA.length) continue;
      assert.ok((await call([name, "-d"], out)).out === ok(bytes).out, name);
    }
  }
});

Deno.test("only -w 0 leaves the newline out", async () => {
  assert.deepEqual(await call("base58 -w 0", "a"), ok("2g"));
  assert.deepEqual(await call("base58 --wrap=0 -t a"), ok("2g"));
  assert.deepEqual(await call("base58", "a"), ok("2g\n"));
  assert.deepEqual(await call("base58", ""), ok("\n"));
});

Deno.test("--mode picks how much is accepted", async () => {
  const accepted = {
    "6a\n": ["strict", "standard", "loose"],
    "6A\n": ["standard", "loose"],
    "0x6a": ["loose"],
  };
  for (const [text, modes] of Object.entries(accepted)) {
    for (const mode of ["strict", "standard", "loose"]) {
      const ended = await call(["hex", "-d", "--mode", mode], text);
      if (modes.includes(mode)) assert.deepEqual(ended, ok("j"));
      else assertSays(ended, 1, /line 1, column 2/);
    }
  }
  assert.deepEqual(await call("hex -d --strict --mode strict", "6a"), ok("j"));
  assertSays(await call("hex -d --strict --mode loose"), 2, /not both/);
  assertSays(await call("hex -d --mode lax"), 2, /strict, standard, loose/);
});

Deno.test("bits that are no whole byte are refused", async () => {
  assert.deepEqual(await call("base2msbf -d", "01101000 01101001\n"), ok("hi"));
  assertSays(await call("base2lsbf -d", "0001011"), 1, /base2lsbf.*column 7/);
  assertSays(await call("base2msbf -d", "01101002"), 1, /"2".*column 8/);
});

Deno.test("text decodes however it was saved", async () => {
  const text = "\r\n  cGVi\r\n\r\n\tYmxlcw==";
  const utf16 = (text) => Buffer.from(text, "utf16le");
  for (
    const saved of [
      text,
      "\ufeff" + text,
      ...[text, "\ufeff" + text].flatMap((
        each,
      ) => [utf16(each), utf16(each).swap16()]),
    ]
  ) {
    assert.deepEqual(await call("base64 -d", saved), ok("pebbles"));
  }
  assert.deepEqual(
    await call("hex -d --strict", utf16("\ufeff61\r\n")),
    ok("a"),
  );
  assert.deepEqual(
    await call(["base32", "-d", "-t", "nrqw 24dt"]),
    ok("lamps"),
  );
  assert.deepEqual(await call(["hex", "-t", ""]), ok("\n"));
});

Deno.test("PEM armour and data URLs are recognised", async () => {
  const pem = (body) =>
    `-----BEGIN A KEY-----\r\n${body}\r\n-----END A KEY-----\r\n`;
  assert.deepEqual(
    await call("base64 -d", `subject: me\n${pem("aGk=")}\n${pem("eW8=")}`),
    ok("hiyo"),
  );
  assert.deepEqual(
    await call(
      "base64 -d --strict",
      " data:text/plain;charset=utf-8;base64,aGk=\n",
    ),
    ok("hi"),
  );
  assert.ok(
    (await call("base64 -d", pem(DATA.toString("base64")))).out ===
      DATA.toString("latin1"),
  );
});

Deno.test("a fault has its cause, line and column", async () => {
  const far = "AAAA\n".repeat(100_000);
  for (
    const [args, text, pattern] of [
      [
        "base64 -d",
        "Zm9v\r\n  Zm*v",
        /"\*" is not in the alphabet at line 2, column 5\n/,
      ],
      ["base64 -d", far + "A\x1bAA", /U\+001B .* line 100001, column 2\n/],
      [
        "base64 -d",
        "AAAA".repeat(50_000) + "A" + "\n".repeat(200_000),
        /cut short at line 1, column 200001\n/,
      ],
      ["base64 -d --strict", "Zm9v\nZg\n", /padding.* at line 2, column 3\n/],
      [
        "base58 -d --strict",
        "2g2g\n 2g",
        /U\+0020 .* line 2, column 1 \(leave out --strict\)/,
      ],
      ["base64 -d", "data:;base64,Z*", /line 1, column 15\n/],
      ["base64 -d", "data:text/plain,hi", /data URL .* line 1, column 1\n/],
      ["base64 -d", "-----BEGIN A-----\naGk=\n", /no END line at line 3/],
      [
        "base64 -d",
        "-----BEGIN A-----\naGk=\n-----END B-----\n",
        /do not match at line 3, column 1\n/,
      ],
      [
        "base64 -d",
        "-----BEGIN A-----\naGk=\n-----END A-----\neW8=\n",
        /outside the PEM block at line 4, column 1\n/,
      ],
      [
        "base64 -d",
        "aGkh\n-----END A-----\n",
        /line is not data at line 2, column 1\n/,
      ],
      [
        "hex -d",
        Buffer.from("61\xa062", "latin1"),
        /neither UTF-8 nor UTF-16 at line 1, column 3\n/,
      ],
      [
        "hex -d",
        Buffer.from("\xff\xfe\0\x006\0\0\x001\0\0\0", "latin1"),
        /UTF-32/,
      ],
      ["hex -d", Buffer.from("\0\0\x006\0\0\x001", "latin1"), /UTF-32/],
      ["hex -d", "*1\n61", /line 1, column 1\n/],
      ["base58check -d", "1111", /checksum/],
    ]
  ) assertSays(await call(args, text), 1, pattern);
});

Deno.test("whole-number formats take more than the library's default, up to 16 MiB", async () => {
  const bytes = DATA.subarray(0, 70_000);
  assert.ok(
    (await call("base58 -d", (await call("base58", bytes)).out)).out ===
      bytes.toString("latin1"),
  );
  assertSays(
    shell("head -c 16777217 /dev/zero | xenc base58"),
    1,
    /16777216 bytes/,
  );
  assertSays(
    await call("base58 -d", "1".repeat(17 << 20)),
    1,
    /16777216 bytes \(a format such as/,
  );
});

Deno.test("in base45, spaces and percent signs are symbols", async () => {
  assert.deepEqual(await call("base45", "Hello!!"), ok("%69 VD92EX0\n"));
  assert.deepEqual(await call("base45 -d", "%69 VD92EX0\n"), ok("Hello!!"));
  assert.deepEqual(await call("multibase -d", "R%69 VD92EX0\n"), ok("Hello!!"));
  assert.deepEqual(await call("base45 -d", " 00\n"), ok("\0$"));
  assertSays(await call("base45 -d", "GGW"), 1, /line 1, column 1/);
});
