// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { has, ok, onTerminal, shell } from "../../tests/command.ts";

const WITH_TERMINAL = { ignore: !has("script") };
const ERASED = "\r\x1b[K";

Deno.test(
  "slow input shows its progress, on a terminal only",
  WITH_TERMINAL,
  () => {
    const slow =
      "for i in 1 2 3 4 5 6; do head -c 999999 /dev/zero; sleep 0.2; done | xenc hex -o /dev/null";
    const { out } = onTerminal(slow);
    assert.match(out, /^\r\d+ MiB/);
    assert.ok(out.endsWith(ERASED));
    assert.deepEqual(shell(slow), ok(""));
  },
);

Deno.test(
  "a long number is announced, and the line is gone before the result",
  WITH_TERMINAL,
  () => {
    const long = "head -c 300000 /dev/zero | xenc base58";
    for (
      const [script, result] of [[long, "1".repeat(300000) + "\r\n"], [
        `${long} -o /dev/null`,
        "",
      ]]
    ) {
      const [before, after] = onTerminal(script).out.split(ERASED);
      assert.match(before, /\rConverting 0\.3 MiB/);
      assert.ok(after === result);
    }
    assert.deepEqual(onTerminal("xenc base58 -t a"), ok("2g\r\n"));
  },
);
