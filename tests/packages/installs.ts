// Each way to get xenc that docs/install.md describes.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { read } from "../../scripts/workspace.ts";
import {
  copyOfCheckout,
  gitAddress,
  newFolder,
  newProject,
  projectWith,
} from "./setup/install.ts";
import { attempt, must } from "./setup/process.ts";
import { node, program, type Tool } from "./setup/tools.ts";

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

const NPMS: Tool[] = ["npm 11", "npm 12"];

for (const tool of NPMS) {
  // The tool's own Node, if it has one, comes first on the path.
  const env = {
    PATH: `${program(tool, "")}${delimiter}${Deno.env.get("PATH")}`,
  };
  const npm = [program(tool, "npm"), "--prefer-offline"];
  const install = (project: string, ...args: string[]): string => {
    must([...npm, "install", ...args], project, env);
    return project;
  };
  const assertHasCommand = (project: string): void =>
    assertCommandWorks([join(project, "node_modules/.bin/xenc")], project, env);

  Deno.test(`with ${tool}, the tarballs of a checkout`, async (test) => {
    const checkout = copyOfCheckout();
    must([...npm, "run", "tarballs"], checkout, env);
    const tarballOf = (folder: string): string =>
      join(checkout, `dist/x-${folder}-${version}.tgz`);
    const all = readdirSync(join(checkout, "dist/npm")).map(tarballOf);

    await test.step("give the command, with no install script", () => {
      assertHasCommand(install(newProject(), "--ignore-scripts", ...all));
    });

    await test.step("give the command everywhere", () => {
      const prefix = newFolder();
      install(prefix, "--global", `--prefix=${prefix}`, ...all);
      assertCommandWorks([join(prefix, "bin/xenc")], prefix, env);
    });

    await test.step("give a format with radix and nothing else", () => {
      const project = install(
        newProject(),
        tarballOf("crockford"),
        tarballOf("radix"),
      );
      assert.deepEqual(packagesIn(join(project, "node_modules")), [
        "@x/crockford",
        "@x/radix",
      ]);
      const script = 'require("@x/crockford").enC32("Hello :)")';
      assert.equal(must([node(), "-p", script], project), "91JPRV3F40X2J\n");
    });

    await test.step("replace bs58 inside bs58check, through overrides", () => {
      const overrides = { "bs58@6": `file:${tarballOf("bs58")}` };
      const project = newProject({ overrides });
      install(
        project,
        "bs58check@4.0.0",
        tarballOf("base58"),
        tarballOf("radix"),
      );
      // The original throws a plain Error.
      const use = `const { encode, decode } = bs58check.default;
        console.log(encode([104, 105]), String(decode("tzgy3cTQ")));
        try { decode("0"); } catch (error) { console.log(error.name); }`;
      for (
        const [type, load] of [["module", "await import"], [
          "commonjs",
          "require",
        ]]
      ) {
        const script = `const bs58check = ${load}("bs58check"); ${use}`;
        const output = must(
          [node(), `--input-type=${type}`, "-e", script],
          project,
        );
        assert.equal(output, "tzgy3cTQ 104,105\nDecodeError\n");
      }
    });
  });

  Deno.test(`with ${tool}, a global install from git gives the command`, () => {
    const prefix = newFolder();
    const options = ["--global", "--install-links", "--allow-git=root"];
    install(prefix, ...options, `--prefix=${prefix}`, gitAddress());
    assertCommandWorks([join(prefix, "bin/xenc")], prefix, env);
  });
}

Deno.test("npm 12 refuses an install from git that is not allowed", () => {
  const npm = ["node", "npm"].map((name) => program("npm 12", name));
  const { stderr } = attempt([...npm, "install", gitAddress()], newProject());
  assert.match(stderr, /EALLOWGIT/);
});

Deno.test("where install scripts are off, a tarball of the whole works", () => {
  const checkout = copyOfCheckout();
  must(["npm", "pack"], checkout);
  const tarball = join(checkout, `xenc-${version}.tgz`);
  const project = projectWith("--ignore-scripts", tarball);
  assertCommandWorks([join(project, "node_modules/.bin/xenc")], project);
});
