// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { faultOf, renamed } from "./set_scope.ts";

// "§" stands for the scope, so that renaming the project leaves this file alone.
const withScope = (text, name) => text.replaceAll("§", name);

Deno.test("the scope is renamed in names, patterns and tarballs", () => {
  for (
    const text of [
      'import { hex } from "@§/rfc4648";',
      '"name": "@§/radix"',
      "jsr:@§/crockford and [`@§/id/time`](id)",
      "The scope `@§` is a placeholder",
      'join(folder, "node_modules/@§")',
      "/^(\\.\\.?\\/|@§\\/(?!cli))/",
      "`@§/${entry}`",
      "npm install §-radix-0.1.0.tgz ./§-*.tgz `§-${name}-${version}.tgz`",
    ]
  ) {
    for (const [from, to] of [["q", "big-co"], ["big-co", "q2"]]) {
      assert.equal(
        renamed(withScope(text, from), from, to),
        withScope(text, to),
      );
    }
  }
});

Deno.test("registered symbols and look-alikes stay", () => {
  for (
    const text of [
      'Symbol.for("@§/radix format")',
      'Symbol.for(\n  "@§/radix error",\n)',
      '"@§enc/radix" "@§-ray/radix"',
      'git@§/repository "me@§"',
      " * @§ is a tag\n",
      "base-§-1.0.0.tgz §-ray",
    ].map((text) => withScope(text, "q"))
  ) assert.equal(renamed(text, "q", "other"), text);
});

Deno.test("a name is held to JSR's rule", () => {
  for (const name of ["ab", "a-1", "1st", "a".repeat(20)]) {
    assert.equal(faultOf(name), undefined);
  }
  for (const name of ["", "a", "a".repeat(21)]) {
    assert.match(faultOf(name), /2 to 20 characters/);
  }
  for (const name of ["Ab", "-ab", "ab-", "a--b", "a_b", "a/b", "$&", "ab\n"]) {
    assert.match(faultOf(name), /only a-z and 0-9/);
  }
});
