// @ts-nocheck: tests need no types.
import { tupleKey } from "@x/tuple";
import assert from "node:assert/strict";
import { assertSays, call, ok } from "../../tests/command.ts";

const tuple = (fields, ...args) => call(["tuple", "--fields", fields, ...args]);

Deno.test("each type goes to the library's key and back", async () => {
  for (
    const [type, json, value] of [
      ["string", '"a b"', "a b"],
      ["integer", "-17", -17],
      ["bigint", '"9007199254740993"', 9007199254740993n],
      ["float", "0.1", 0.1],
      ["float", '"-Infinity"', -Infinity],
      ["date", '"2025-03-04T09:30:00.250Z"', new Date(1741080600250)],
      ["date", '"+275760-09-13T00:00:00.000Z"', new Date(8.64e15)],
      ["boolean", "false", false],
      ["bytes", '"00ff"', [0, 255]],
    ]
  ) {
    const key = tupleKey([
      type,
      { type, order: "descending", nullable: true },
      { type, nullable: true },
    ]).encode([value, value, null]);
    const fields = `${type}, ${type}:desc?,${type}:asc?`;
    const array = `[${json},${json},null]`;
    assert.deepEqual(await tuple(fields, array), ok(key + "\n"));
    assert.deepEqual(await tuple(fields, "-d", key), ok(array + "\n"));
  }
});

Deno.test("a date may be a day, or have any zone", async () => {
  const key = tupleKey(["date"]).encode([new Date("2025-03-04T00:00:00Z")]);
  for (
    const date of [
      "2025-03-04",
      "2025-03-04T05:30+05:30",
      "2025-03-03 19:00:00.000000-05",
      "2025-03-04t01:00:00+0100",
    ]
  ) assert.deepEqual(await tuple("date", `["${date}"]`), ok(key + "\n"), date);
});

Deno.test("a value that would be guessed at or rounded is refused", async () => {
  for (
    const [fields, value, pattern] of [
      ["date", '["2025-02-30"]', /field 0 must be a day/],
      ["date", '["2025-03-04T09:30:00"]', /zone/],
      ["date", '["2025-03-04T09:30:00.0001Z"]', /milliseconds/],
      ["date", '["2025-03-04T25:00Z"]', /field 0/],
      ["date", '["03/04/2025"]', /field 0/],
      ["integer", "[9007199254740993]", /2\^53/],
      ["bigint", "[9007199254740993]", /in a string/],
      ["bigint", '[""]', /in a string/],
      ["string,bytes", '["a","abc"]', /field 1 .* hex/],
      ["string", "[null]", /write string\?/],
      ["string", '["\\ud800"]', /surrogate/],
      ["string", '["a","b"]', /values is 2, and of fields 1/],
      ["string", "a!", /no JSON array.*-d/],
      ["string", `["${"a".repeat(1024)}"]`, /1024/],
    ]
  ) assertSays(await tuple(fields, value), 1, pattern);
  assertSays(await tuple("text", "[]"), 2, /string, integer/);
  assertSays(await call("tuple []"), 2, /--fields/);
});

Deno.test("with no value, tuple reads one a line", async () => {
  const args = "tuple --fields string,integer";
  assert.deepEqual(
    await call(args, '\ufeff["manual", 10]\r\n\r\n["a",9]'),
    ok("manual!b10!\n\na!a9!\n"),
  );
  const ended = await call(`${args} -d`, "manual!b10! \n  manual!b1");
  assertSays(ended, 1, /cut short at line 2, column 12/);
  assert.equal(ended.out, '["manual",10]\n');
  const latin1 = Uint8Array.of(...new TextEncoder().encode('["a'), 0xe9);
  assertSays(await call(args, latin1), 1, /line 1: .*neither UTF-8/);
});
