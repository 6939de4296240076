import assert from "node:assert/strict";
import { assertSays, call } from "../../tests/command.ts";

Deno.test("each type of ID has its shape", async () => {
  for (
    const [args, shape] of [
      ["", /^\w{22}$/],
      [" --bits 256 --alphabet hex", /^[\da-f]{64}$/],
      [" --length 16 --alphabet 0123456789", /^\d{16}$/],
      [
        " --type uuid",
        /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
      ],
      [" --type ulid", /^0\w{25}$/],
      [" --type uuidv7", /^.{14}7.{21}$/],
      [" --type typeid --prefix user", /^user_\w{26}$/],
      [" --type bnid", /^z\w{16,22}$/],
      [" --type seed", /^z1A\w{44}$/],
    ]
  ) {
    const { status, out, err } = await call("id -n 2" + args);
    const ids = out.trimEnd().split("\n");
    assert.deepEqual([status, err, new Set(ids).size], [0, "", 2]);
    for (const id of ids) assert.match(id, shape);
  }
});

Deno.test("settings that do not fit are refused", async () => {
  for (
    const [args, pattern] of [
      ["--type guid", /uuid, ulid, uuidv7/],
      ["--type uuid --bits 8", /--bits/],
      ["--bits 8 --length 2", /--bits/],
      ["--bits 12", /multiple/],
    ]
  ) assertSays(await call(`id ${args}`), 2, pattern);
});
