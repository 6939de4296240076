// What the separate npm packages hold.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/workspace.ts";
import { build, pack } from "./setup/install.ts";
import { must } from "./setup/process.ts";
import { program } from "./setup/tools.ts";

const built = await build();

/** The text of each file of a built package, by its path there. */
function filesOf(folder: string): Map<string, string> {
  const root = join(built, folder);
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    paths.map((path) => [
      path.slice(root.length + 1),
      readFileSync(path, "utf8"),
    ]),
  );
}

for (const [folder, tarball] of Object.entries(pack(built))) {
  Deno.test(`@x/${folder} passes publint and attw`, () => {
    const publint = program("package linters", "publint");
    must([publint, "run", "--strict", tarball], built);
    must([program("package linters", "attw"), tarball], built);
  });

  Deno.test(`@x/${folder} has its README, licence and keywords, and no local path`, () => {
    const files = filesOf(folder);
    assert.ok(files.has("README.md") && files.has("LICENSE"));
    assert.ok(JSON.parse(files.get("package.json")!).keywords.length > 0);
    for (const [path, text] of files) {
      assert.ok(!text.includes(ROOT) && !text.includes(built), path);
    }
  });

  Deno.test(`@x/${folder} declares no array in a way that needs TypeScript 5.7`, () => {
    const genericArray = /\b(\w+\d(Clamped)?Array|DataView|ArrayBufferView)</;
    const comment = /\/\*[^]*?\*\//g;
    const faulty = [...filesOf(folder)].filter(([path, text]) =>
      path.endsWith(".d.ts") && genericArray.test(text.replace(comment, ""))
    );
    assert.deepEqual(faulty.map(([path]) => path), [], "use Bytes in these");
  });
}
