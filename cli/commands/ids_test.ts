// @ts-nocheck: tests need no types.
import { formatTypeid, uuidToUlid } from "@x/id/time";
import assert from "node:assert/strict";
import { assertSays, call, ok } from "../../tests/command.ts";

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

Deno.test("an alphabet may be ranges", async () => {
  for (
    const [alphabet, count] of [["A-Z", 26], ["0-9a-f", 16], ["z-a", 3], [
      "a-c-",
      4,
    ]]
  ) {
    const { out } = await call(`id --length 2000 --alphabet ${alphabet}`);
    assert.equal(new Set(out.trim()).size, count, alphabet);
  }
});

const V7 = "017f22e2-79b0-7cc3-98c4-dc0c0c07398f";
const V4 = "919108f7-52d1-4320-9bac-f847db4148a8";
const THEN = "2022-02-22T19:22:22.000Z";

Deno.test("id -d gives an ID's kind, time and UUID", async () => {
  const v1 = "c232ab00-9414-11ec-b3c8-9f6bdeced846";
  const v6 = "1ec9414c-232a-6b00-b3c8-9f6bdeced846";
  const max = "ffffffff-ffff-ffff-ffff-ffffffffffff";
  for (
    const [id, wanted] of [
      [V7, `uuidv7 ${THEN} ${V7}`],
      [`{${v1.toUpperCase()}}`, `uuidv1 ${THEN} ${v1}`],
      [v6.replaceAll("-", ""), `uuidv6 ${THEN} ${v6}`],
      [` "${V4}" `, `uuidv4 - ${V4}`],
      [max, `uuid - ${max}`],
      [uuidToUlid(V7), `ulid ${THEN} ${V7}`],
      [formatTypeid("user", V7), `typeid ${THEN} ${V7}`],
      [formatTypeid("user", V4), `typeid - ${V4}`],
    ]
  ) assert.deepEqual(await call(["id", "-d", id]), ok(wanted + "\n"));
});

Deno.test("id -d reads lines, and refuses what is no ID", async () => {
  const ended = await call("id -d", `${V4}\r\n\r\n ${V4.replace("f", "g")}`);
  assertSays(ended, 1, /"g" .* at line 3, column 8/);
  assert.equal(ended.out, `uuidv4 - ${V4}\n\n`);
  assertSays(await call("id -d hello"), 1, /no UUID, ULID or TypeID/);
  assertSays(await call(`id ${V4}`), 2, /give -d/);
  assertSays(await call(`id -d -n 2 ${V4}`), 2, /cannot be used with/);
});
