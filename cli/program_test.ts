// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { assertSays, call, ok, shell, xenc } from "../tests/command.ts";
import { VERSION } from "./program.ts";

Deno.test("every command has help with examples", async () => {
  const commands = [
    "base58",
    "bech32",
    "multibase",
    "jwt",
    "convert",
    "id",
    "count",
    "key",
    "tuple",
    "invlex",
    "detect",
    "list",
  ];
  for (const command of commands) {
    const { status, out, err } = await call([command, "-h"]);
    assert.deepEqual([status, err], [0, ""]);
    assert.match(
      out,
      new RegExp(`^Usage: xenc ${command} [^]*Examples:\n  xenc ${command}`),
    );
  }
});

Deno.test("with no command, the help is an error unless it is asked for", async () => {
  const { out } = await call("--help");
  assert.match(out, /^Usage: xenc FORMAT[^]*Examples:/);
  assert.deepEqual(xenc([]), { status: 2, out: "", err: out });
  assert.deepEqual(await call("--version"), ok(VERSION + "\n"));
});

Deno.test("bad usage is one line, with status 2", async () => {
  for (
    const [args, pattern] of [
      ["crokford", /Did you mean crockford/],
      ["-d", /name a format first/],
      ["hex --decod", /--decode/],
      ["hex -w x", /whole number/],
      ["hex a b", /too many/],
      ["hex --prefix a", /unknown option/],
    ]
  ) {
    const ended = await call(args);
    assertSays(ended, 2, pattern);
    assert.equal(ended.out, "");
  }
});

Deno.test("the status tells of an error that cannot be printed", () => {
  assert.deepEqual(shell("xenc hex -w x 2> /dev/full"), {
    ...ok(""),
    status: 2,
  });
});
