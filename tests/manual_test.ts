// @ts-nocheck: tests need no types.
// The manual's links lead somewhere, and each package's page stands alone.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { manualPages } from "../scripts/manual.ts";
import { members, read, ROOT } from "../scripts/workspace.ts";

function proseOf(page) {
  return read(page).replace(/^```[^]*?^```/gm, "");
}

function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
  );
}

Deno.test("every link in the manual leads to a file and a heading", () => {
  const broken = manualPages().flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(ROOT, target)) ||
          anchor && !anchorsOf(target).includes(anchor);
      })
      .map(([link]) => `${page}: ${link}`)
  );
  assert.deepEqual(broken, []);
});

Deno.test("a package's README has its install line, entry points and errors", () => {
  const missing = members().flatMap(({ folder, name, exports }) => {
    const page = read(folder, "README.md");
    const entries = Object.keys(exports).map((path) => name + path.slice(1));
    return ["npm install", "## Errors and limits", ...entries]
      .filter((words) => !page.includes(words))
      .map((words) => `${folder}: ${words}`);
  });
  assert.deepEqual(missing, []);
});
