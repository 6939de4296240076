// Each way to get xenc that docs/install.md describes.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { read } from "../../scripts/workspace.ts";
import {
  build,
  copyOfCheckout,
  gitAddress,
  newFolder,
  pack,
  projectWith,
} from "./setup/install.ts";
import { must } from "./setup/process.ts";
import { node } from "./setup/tools.ts";

const { dependencies, version } = JSON.parse(read("package.json"));

/** Runs a format that needs both of the command's npm dependencies. */
function assertCommandWorks(
  command: string[],
  cwd: string,
  env?: Record<string, string>,
): void {
  const output = must([...command, "base58check", "-t", ""], cwd, env);
  assert.equal(output, "3QJmnh\n");
}

/** The packages in a `node_modules` folder, or in Deno's store of them. */
function packagesIn(folder: string): string[] {
  return readdirSync(folder).filter((name) => !name.startsWith("."))
    .flatMap((name) =>
      name.startsWith("@")
        ? readdirSync(join(folder, name)).map((inner) => `${name}/${inner}`)
        : [name]
    ).sort();
}

Deno.test("on a new machine, `deno task xenc` fetches only the command's dependencies", () => {
  const [checkout, cache] = [copyOfCheckout(), newFolder()];
  const command = [Deno.execPath(), "task", "xenc"];
  assertCommandWorks(command, checkout, { DENO_DIR: cache });
  const fetched = readdirSync(join(cache, "npm")).flatMap((registry) =>
    packagesIn(join(cache, "npm", registry))
  );
  assert.deepEqual(fetched, Object.keys(dependencies).sort());
});

Deno.test("the separate tarballs install together", async (test) => {
  const tarballs = pack(await build());

  await test.step("all of them give the command", () => {
    const project = projectWith(...Object.values(tarballs));
    assertCommandWorks([join(project, "node_modules/.bin/xenc")], project);
  });

  await test.step("a format needs radix and nothing else", () => {
    const project = projectWith(tarballs.crockford, tarballs.radix);
    assert.deepEqual(packagesIn(join(project, "node_modules")), [
      "@x/crockford",
      "@x/radix",
    ]);
    const script = 'require("@x/crockford").enC32("Hello :)")';
    assert.equal(must([node(), "-p", script], project), "91JPRV3F40X2J\n");
  });
});

Deno.test("a global install from git gives the command, with --install-links", () => {
  const prefix = newFolder();
  const options = ["--global", "--install-links", `--prefix=${prefix}`];
  must(
    ["npm", "install", "--prefer-offline", ...options, gitAddress()],
    prefix,
  );
  assertCommandWorks([join(prefix, "bin/xenc")], prefix);
});

Deno.test("where install scripts are off, a tarball of the whole works", () => {
  const checkout = copyOfCheckout();
  must(["npm", "pack"], checkout);
  const tarball = join(checkout, `xenc-${version}.tgz`);
  const project = projectWith("--ignore-scripts", tarball);
  assertCommandWorks([join(project, "node_modules/.bin/xenc")], project);
});
