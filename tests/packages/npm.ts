// The npm packages, as a user gets them.

import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { entryPoints, ROOT } from "../../scripts/workspace.ts";
import { install, must, project, tool } from "./install.ts";

const { built, tarballs, app } = install();
const NAMES = [...entryPoints().keys()];

for (const [name, tarball] of Object.entries(tarballs)) {
  Deno.test(`@x/${name} passes publint and attw, and holds no local path`, () => {
    must([tool("publint"), "run", "--strict", tarball], app);
    must([tool("attw"), tarball], app);
    const files = readdirSync(join(built, name), {
      recursive: true,
      withFileTypes: true,
    }).filter((entry) => entry.isFile());
    for (const wanted of ["README.md", "LICENSE"]) {
      assert.ok(files.some((file) => file.name === wanted));
    }
    for (const file of files) {
      const text = readFileSync(join(file.parentPath, file.name), "utf8");
      assert.ok(!text.includes(ROOT) && !text.includes(built), file.name);
    }
  });
}

/**
 * Checks that `require` and `import` give each entry point's names, in `cwd`.
 */
async function assertSameNames(cwd: string, scope: string): Promise<void> {
  const script = `Promise.all(${
    JSON.stringify(NAMES.map((name) => name.replace("@x", scope)))
  }
    .map(async (name) => [require(name), await import(name)].map((module) => Object.keys(module).sort())))
    .then((names) => console.log(JSON.stringify(names)))`;
  const wanted = await Promise.all(
    NAMES.map(async (name) => Object.keys(await import(name)).sort()),
  );
  const got = JSON.parse(
    must([tool("node"), "--input-type=commonjs", "-e", script], cwd),
  );
  assert.deepEqual(got, wanted.map((names) => [names, names]));
}

Deno.test("require and import give the same names", () =>
  assertSameNames(app, "@x"));

Deno.test("@x/crockford brings @x/radix and nothing else", () => {
  const small = project(join(app, "../small"));
  must(["npm", "install", tarballs.crockford, tarballs.radix], small);
  assert.deepEqual(
    readdirSync(join(small, "node_modules")).filter((name) => name[0] !== "."),
    ["@x"],
  );
  assert.deepEqual(
    Object.keys(
      JSON.parse(readFileSync(join(built, "crockford/package.json"), "utf8"))
        .dependencies,
    ),
    ["@x/radix"],
  );
});

Deno.test("a decoded value needs no cast on current TypeScript", () => {
  const source = `${
    NAMES.map((name, i) => `export * as entry${i} from "${name}";`).join("\n")
  }
    import { deB64 } from "@x/rfc4648";
    import { base58 } from "@x/base58";
    crypto.subtle.digest("SHA-256", deB64("AA"));
    new Blob([base58.decode("2g")]);`;
  for (const file of ["use.mts", "use.cts"]) {
    writeFileSync(join(app, file), source);
  }
  must([
    tool("tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--lib",
    "es2022,dom",
    "use.mts",
    "use.cts",
  ], app);
});

Deno.test("an install from git gives the command and every import", async () => {
  // A repository of the files as they are now, so that what is uncommitted
  // counts too.
  const repository = join(app, "../repository");
  for (
    const file of must(["git", "ls-files", "-co", "--exclude-standard"], ROOT)
      .trim().split("\n")
  ) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  must([
    "sh",
    "-c",
    "git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test",
  ], repository);
  const user = project(join(app, "../user"));
  must(["npm", "install", `git+file://${repository}`], user);
  assert.equal(
    must([join(user, "node_modules/.bin/xenc"), "base58check", "-t", ""], user),
    "3QJmnh\n",
  );
  await assertSameNames(user, "xenc");
});
