// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { has, ok, onTerminal } from "../../tests/command.ts";

const WITH_TERMINAL = { ignore: !has("script") };

Deno.test("a terminal gets text, and no binary", WITH_TERMINAL, () => {
  assert.deepEqual(onTerminal("xenc hex -d -t 6869"), ok("hi\r\n"));
  const { status, out } = onTerminal("xenc hex -d -t 1b5b324a");
  assert.equal(status, 1);
  assert.ok(!out.includes("\x1b[2J"));
  assert.match(out, /-o FILE/);
});

Deno.test("a warning has a line to itself", WITH_TERMINAL, () => {
  const { out } = onTerminal("xenc jwt -d -t e30.aGk.");
  assert.match(out, /^hi\r\nxenc: warning: .*\r\n$/);
});
