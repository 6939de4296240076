// @ts-nocheck: tests need no types.
// Runs each `$` line in the command's manual, and compares what it prints.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { read } from "../scripts/workspace.ts";
import { scratchFolder, shell } from "./command.ts";

for (const page of ["docs/cli.md", "cli/README.md"]) {
  Deno.test(`the commands in ${page} print what it says`, () => {
    using folder = scratchFolder();
    const blocks = [...read(page).matchAll(/^```console\n([^]*?)^```/gm)];
    const lines = blocks.flatMap(([, block]) => block.split("\n"))
      .filter((line) => line && !line.startsWith("#"));
    const recipes = lines.join("\n").split(/^\$ /m).slice(1);
    assert.ok(recipes.length);
    for (const recipe of recipes) {
      const [command, ...wanted] = recipe.trimEnd().split("\n");
      const { status, out, err } = shell(command, folder.path);
      // A terminal ends the last line of decoded text.
      const shown = Buffer.from(out, "latin1").toString().replace(/.$/, "$&\n");
      assert.deepEqual((shown + err).split("\n"), [...wanted, ""], command);
      assert.equal(status === 0, !/^xenc: (?!warning)/.test(err), command);
    }
  });
}
