// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { assertSays, call, ok } from "../../tests/command.ts";

Deno.test("counters and keys", async () => {
  for (
    const [args, ...lines] of [
      ["count -n 2", "0", "1"],
      ["count --after y -n 2 --pad 3", "00z", "010"],
      ["count --after 9 --alphabet dec", "10"],
      [
        "count --after Z --bijective --alphabet ABCDEFGHIJKLMNOPQRSTUVWXYZ",
        "AA",
      ],
      ["key --after i --before m -n 3", "j", "k", "l"],
      ["invlex 9007199254740993", "mdffffffffffffe"],
      ["invlex -d --base 62 yUO", "1959"],
    ]
  ) assert.deepEqual(await call(args), ok(lines.join("\n") + "\n"));
});

Deno.test("bad values and bounds are refused", async () => {
  assertSays(await call("invlex 1.5"), 1, /"\."/);
  assertSays(await call("key --after m --before i"), 2, /order/);
  assertSays(await call("count --bijective --pad 2"), 2, /bijective/);
});
