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
