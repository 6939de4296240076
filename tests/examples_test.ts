// @ts-nocheck: tests need no types.
// Runs every example in the manual and in the doc comments. `deno test --doc`
// starts an engine for each, which takes longer than most of the tests.

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { manualPages } from "../scripts/manual.ts";
import { members, read, ROOT, sourcesOf } from "../scripts/workspace.ts";

// Inside the checkout, where an example can import other libraries.
const FOLDER = join(ROOT, "dist/examples");

const sources = members().flatMap(({ folder }) =>
  sourcesOf(folder).map((file) => `${folder}/${file}`)
);

function examplesIn(file) {
  const text = file.endsWith(".ts")
    ? read(file).replace(/^ *\* ?/gm, "")
    : read(file);
  return [...text.matchAll(/^ *```ts\n([^]*?)^ *```/gm)].map((match) => ({
    name: `${file}:${text.slice(0, match.index).split("\n").length}`,
    code: match[1],
  }));
}

const examples = [...manualPages(), ...sources].flatMap(examplesIn);
assert.ok(examples.length > 0);
mkdirSync(FOLDER, { recursive: true });

for (const { name, code } of examples) {
  Deno.test(`the example at ${name} runs`, async () => {
    const path = join(FOLDER, `${name.replace(/\W/g, "_")}.ts`);
    writeFileSync(path, code);
    await import(pathToFileURL(path).href);
  });
}
