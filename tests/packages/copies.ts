// A program that has two copies of the packages gets right answers.

import { join } from "node:path";
import { ROOT } from "../../scripts/workspace.ts";
import { build, newFolder, projectWithCopies } from "./setup/install.ts";
import { attempt, must } from "./setup/process.ts";
import { assertBehaves, suiteCall, writeProgram } from "./setup/suite.ts";
import { node } from "./setup/tools.ts";

/** The commit of the first release, which a shallow clone lacks. */
const FIRST_RELEASE = "3c9e129";

/** The entry points that the other copy's codecs and functions come from. */
const PATHS = [
  "base58",
  "base58/check",
  "base85",
  "base94max",
  "crockford",
  "rfc4648",
  "radix/stream",
  "simd",
];

const project = projectWithCopies(await build());

/**
 * Runs the suite and `checks`, an expression in which `other` is the copy that
 * `require` finds from `otherProject`.
 */
async function assertBehavesBeside(
  otherProject: string,
  checks: string,
): Promise<void> {
  const file = await writeProgram(project, {
    file: "main.js",
    packages: "external",
    main: `
      import { createRequire } from "node:module";
      import { givingTo, takingFrom } from "./tests/packages/behaviour/copies.ts";
      const load = createRequire(${JSON.stringify(`${otherProject}/`)});
      const modules = ${
      JSON.stringify(PATHS)
    }.map((path) => load("@x/" + path));
      const other = Object.assign({}, ...modules);
      console.log(await ${suiteCall({ rounds: 20 }, checks)});`,
  });
  assertBehaves([node(), file], project);
}

const BOTH_WAYS = "{ ...takingFrom(other), ...givingTo(other) }";

Deno.test("a copy by import works with a copy by require", () =>
  assertBehavesBeside(project, BOTH_WAYS));

Deno.test({
  name: "this version works with the codecs and errors of the first release",
  ignore: attempt(["git", "cat-file", "-e", FIRST_RELEASE], ROOT).status !== 0,
  fn(): Promise<void> {
    const old = newFolder();
    const archive = join(old, "release.tar");
    must(["git", "archive", `--output=${archive}`, FIRST_RELEASE], ROOT);
    must(["tar", "-xf", archive], old);
    const deno = [Deno.execPath(), "run", "--no-lock", "-A"];
    must([...deno, "scripts/build_npm.ts"], old);
    const oldProject = projectWithCopies(join(old, "dist/npm"));
    return assertBehavesBeside(oldProject, "takingFrom(other)");
  },
});
