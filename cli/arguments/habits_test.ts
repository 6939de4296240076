// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { assertSays, call, ok } from "../../tests/command.ts";
import { formatFirst } from "./habits.ts";

Deno.test("the flags of basenc and of macOS work", async () => {
  for (
    const args of [
      "base64 -D",
      "base64 -Di",
      "--base64 -d",
      "-d --base64",
      "--decode --ignore-garbage --base64 -",
      "-t aGk= -D --base64",
      "- --base64 -d",
    ]
  ) assert.deepEqual(await call(args, "aGk="), ok("hi"), args);
  assert.deepEqual(await call("--base64 -i --wrap=2", "hi"), ok("aG\nk=\n"));
});

Deno.test("a value is never taken for a format's flag", async () => {
  assert.deepEqual(formatFirst(["-t", "--hex", "--z85"]), [
    "z85",
    "-t",
    "--hex",
  ]);
  for (
    const args of [["-dt", "--hex"], ["--output", "--hex"], ["--", "--hex"]]
  ) {
    assert.deepEqual(formatFirst(args), args);
  }
  assertSays(await call("convert ff --hex"), 2, /unknown option '--hex'/);
  assertSays(await call("--base64 --base32"), 2, /unknown option '--base32'/);
});
