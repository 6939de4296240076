// @ts-nocheck: tests need no types.
// In base45 a space and "%" are symbols, where elsewhere they are layout and an
// escape.

import assert from "node:assert/strict";
import { call } from "../../tests/command.ts";

const HELLO = "%69 VD92EX0";

Deno.test("quotes come off base45, and its percent signs stay", async () => {
  for (
    const [format, text] of [["base45", HELLO], ["multibase", `R${HELLO}`]]
  ) {
    const { out, err } = await call([format, "-d"], `"${text}"\n`);
    assert.deepEqual([out, err], ["Hello!!", ""]);
  }
});

Deno.test("detect reads a percent sign as a symbol, or as an escape", async () => {
  assert.match(
    (await call(["detect"], `${HELLO}\n`)).out,
    /^base45 .*"Hello!!"/,
  );
  assert.match(
    (await call(["detect"], "N5QWW%3D%3D%3D\n")).out,
    /^base32 .*"oak"/,
  );
});

Deno.test("a no-break space in base45 gets a warning", async () => {
  for (const [format, start] of [["base45", ""], ["multibase", "R"]]) {
    const { status, err } = await call(
      [format, "-d"],
      `${start}AB0\u00a000100`,
    );
    assert.equal(status, 0);
    assert.match(err, /a no-break space was passed over at line 1/);
  }
});
