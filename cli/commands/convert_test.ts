// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { assertSays, call, ok } from "../../tests/command.ts";

Deno.test("convert knows bases by number, by name and spelled out", async () => {
  for (
    const [args, want] of [
      ["ff --from 16 --to 10", "255"],
      ["ff --from hex --to dec", "255"],
      ["FF --from Hexadecimal --to OCTAL", "377"],
      ["377 --from oct --to bin", "11111111"],
      ["101 --from binary --to decimal", "5"],
      ["101 --from base2 --to base10", "5"],
      ["3843 --to alnum", "zz"],
      ["Z --from alphanumeric", "35"],
      ["58 --from 10 --to base58", "21"],
      ["-255 --from 10 --to 01", "-11111111"],
      ["27 --to ACGT", "CGT"],
      ["010", "10"],
    ]
  ) assert.deepEqual(await call(`convert ${args}`), ok(want + "\n"), args);
});

Deno.test("a prefix names the base, unless --from says otherwise", async () => {
  for (
    const [args, want] of [
      ["0xff", "255"],
      ["0XFF --from BASE16", "255"],
      ["0o17 --from oct --to hex", "f"],
      ["0b11 --from 01", "3"],
      ["0b11 --from 16", "2833"],
      ["0x1 --from 36", "1189"],
      ["-0xff --to 8", "-377"],
      ["--from 16 -ff", "-255"],
      ["--from 16 -- -f", "-15"],
    ]
  ) assert.deepEqual(await call(`convert ${args}`), ok(want + "\n"), args);
});

Deno.test("what is no number in its base is refused", async () => {
  for (
    const [args, status, pattern] of [
      ["ff", 1, /"f".*--from/],
      ["0x", 1, /"x"/],
      ["0xfg", 1, /"g".*index 3\n/],
      ["0x-1", 1, /"-"/],
      ["0xff --from 10", 1, /"x"/],
      ["12 --from 2", 1, /index 1/],
      ["1 --from 1 --to 2", 2, /alphabet/],
      ["1 --from base59 --to 2", 2, /BASE58/],
      ["1 --form 2", 2, /--from/],
    ]
  ) assertSays(await call(`convert ${args}`), status, pattern);
});

Deno.test("symbols that look like a mistyped name get a warning", async () => {
  for (
    const args of [
      "convert 9 --to hexa",
      "convert 9 --to b64",
      "id --alphabet alnu",
    ]
  ) {
    assertSays(await call(args), 0, /warning: '\w+' is no name of a base/);
  }
});

Deno.test("separators between digits are passed over, unless they are symbols", async () => {
  for (
    const [value, options, want] of [
      [" 1_000 000\u202f000\t", "", "1000000000"],
      ["0xdead_beef", "", "3735928559"],
      ["-1010 1010", "--from bin --to 16", "-aa"],
      ["B_A", "--from base64url", "8128"],
      ["B A", "--from base64url", "64"],
      ["BA", "--from A-Z --to 0-9a-f", "1a"],
    ]
  ) {
    const args = [
      "convert",
      ...options.split(" ").filter(Boolean),
      "--",
      value,
    ];
    assert.deepEqual(await call(args), ok(want + "\n"), value);
  }
  for (
    const [value, index] of [["_1", 0], ["1_", 1], ["-_1", 1], ["1\t2", 1], [
      " 1_0 0,5",
      6,
    ]]
  ) {
    assertSays(
      await call(["convert", "--", value]),
      1,
      RegExp(`index ${index}\n`),
    );
  }
});

Deno.test("with no value, convert reads one a line", async () => {
  assert.deepEqual(
    await call("convert --to 16", "\ufeff255\r\n\r\n \r\n0b11\r\n-1_6"),
    ok("ff\n\n\n3\n-10\n"),
  );
  const ended = await call("convert", "1\n1_f\n3\n");
  assertSays(ended, 1, /"f" .* at line 2, column 3 .*--from/);
  assert.equal(ended.out, "1\n");
  assertSays(await call("convert --to 1"), 2, /alphabet/);
});

Deno.test("where bytes would give other text, convert names their command", async () => {
  for (
    const [args, want, command] of [
      ["deadbeef --from hex --to base64", "Derb7v", "hex --to base64"],
      ["0xdeadbeef --to BASE64", "Derb7v", "hex --to base64"],
      ["00ff --from 16 --to base58", "5Q", "hex --to base58"],
      ["aGk --from base64url --to hex", "1a1a4", "base64url --to hex"],
    ]
  ) {
    const ended = await call(`convert ${args}`);
    assertSays(ended, 0, RegExp(`warning: .*use xenc ${command}\\)`));
    assert.equal(ended.out, want + "\n");
  }
  for (
    const [args, want] of [
      ["ff --from hex --to base58", "5Q"],
      ["deadbe --from hex --to base64", "3q2+"],
      ["10 --to base64", "K"],
      ["ff --from hex --to BASE16", "ff"],
      ["00ff --from hex --to dec", "255"],
    ]
  ) assert.deepEqual(await call(`convert ${args}`), ok(want + "\n"), args);
  assertSays(
    await call("convert aGk= --from base64 --to hex"),
    1,
    /xenc base64 --to hex/,
  );
  assertSays(await call("convert ff --from hex --to base85"), 2, /--to base85/);
  assertSays(await call("convert ff --from hex --to z85"), 0, /--to z85/);
});
