// `deno task set-scope`, on a copy of the checkout.

import assert from "node:assert/strict";
import { join } from "node:path";
import { scope } from "../../scripts/workspace.ts";
import { copyOfCheckout, projectWithPackages } from "./setup/install.ts";
import { attempt, must } from "./setup/process.ts";
import { node } from "./setup/tools.ts";

const DENO = Deno.execPath();
const NAME = "a-new-scope";

/** Each match of `pattern` in the text files of `folder`, after its path. */
function matchesIn(folder: string, pattern: string): string[] {
  const options = ["-I", "--only-matching", "--extended-regexp"];
  const search = ["grep", "--no-index", "--exclude-standard", ...options];
  const { status, stdout, stderr } = attempt(
    ["git", ...search, pattern, "--", ":!tests/vectors"],
    folder,
  );
  assert.ok(status === 0 || status === 1, stderr); // 1 is for no match
  return stdout.split("\n").filter(Boolean);
}

Deno.test("a bad name is refused, and nothing changes", () => {
  const copy = copyOfCheckout();
  const uses = (): string[] => matchesIn(copy, `@${scope()}/`);
  const before = uses();
  const REFUSALS: [args: string[], reason: RegExp][] = [
    [[], /takes one name/],
    [["one", "two"], /takes one name/],
    [["y"], /2 to 20 characters/],
    [["Big_Co"], /only a-z and 0-9/],
    [["noble"], /has that name for something else/],
  ];
  for (const [args, reason] of REFUSALS) {
    const ended = attempt([DENO, "task", "set-scope", ...args], copy);
    assert.equal(ended.status, 2);
    assert.match(ended.stderr, reason);
  }
  assert.deepEqual(uses(), before);
});

Deno.test("a renamed copy", async (test) => {
  const copy = copyOfCheckout();
  const symbols = (): string[] => matchesIn(copy, 'Symbol\\.for\\("[^"]+');
  const symbolsBefore = symbols();
  must([DENO, "task", "set-scope", NAME], copy);

  await test.step("has the old scope in its registered symbols alone", () => {
    assert.ok(symbolsBefore.length > 0);
    assert.deepEqual(symbols(), symbolsBefore);
    const old =
      `(Symbol\\.for\\(")?\\B@${scope()}\\b|\\b${scope()}-[^ ]+\\.tgz`;
    const left = matchesIn(copy, old);
    assert.deepEqual(left.filter((match) => !match.includes("Symbol")), []);
  });

  await test.step("passes the dry run of publishing", () => {
    const { status, stderr } = attempt([DENO, "publish", "--dry-run"], copy);
    assert.equal(status, 0, stderr);
    assert.ok(stderr.includes(`@${NAME}/radix@`), stderr);
  });

  await test.step("passes the tests that name packages", () => {
    const files = ["tests/layout_test.ts", "tests/snapshot_test.ts"];
    must([DENO, "task", "test", "README.md", ...files], copy);
  });

  await test.step("runs from its npm packages", () => {
    must([DENO, "task", "build:npm"], copy);
    const project = projectWithPackages(join(copy, "dist/npm"));
    const script = `require("@${NAME}/rfc4648").enB64("oak")`;
    assert.equal(must([node(), "-p", script], project), "b2Fr\n");
    const xenc = join(project, "node_modules/.bin/xenc");
    assert.equal(must([xenc, "base58", "-t", "oak"], project), "eQsL\n");
  });
});
