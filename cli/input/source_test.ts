// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { assertSays, call } from "../../tests/command.ts";

Deno.test("an input that cannot be read is one line", async () => {
  assertSays(
    await call(["hex", "no\x1b[2Jfile"]),
    1,
    /read no\\u\{1b\}\[2Jfile: no such file/,
  );
  assertSays(await call("hex ."), 1, /folder/);
  assertSays(await call("hex -t a file"), 2, /not both/);
});

Deno.test("a missing FILE that looks like text points to -t", async () => {
  for (const text of ["hello", "aGk/Pw==", "hello world"]) {
    assertSays(
      await call(["base64", text]),
      1,
      /no such file .*put -t before it/,
    );
  }
  assertSays(await call("detect Zm9vYmFy"), 1, /put -t before it/);
});

Deno.test("a long one is not repeated, since it may be a secret", async () => {
  for (
    const text of [
      "wJalrXUtnFEMI/K7MDENG/bPxRfiCY4example",
      "e30.aGk.c2lnbmF0dXJl",
      "data:text/plain;base64,aGkh",
      "QUJD".repeat(100),
    ]
  ) {
    assertSays(
      await call(["base64", "-d", text]),
      1,
      /read the FILE argument: .*put -t before it/,
    );
  }
});

Deno.test("a missing FILE that looks like a path is named, with no advice", async () => {
  for (
    const path of [
      "photo.jpg",
      "./notes",
      "/no/such/file",
      "backups/2024/the_first",
    ]
  ) {
    const { err } = await call(["hex", path]);
    assert.equal(err, `xenc: Cannot read ${path}: no such file or folder\n`);
  }
});
