// Runs the suite in behaviour/ with globals taken away, and beside the real
// stand-ins (polyfills) that apps install in their place.

import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT } from "../../scripts/workspace.ts";
import type { Host } from "./behaviour/check.ts";
import { build, projectWithCopies } from "./setup/install.ts";
import { must } from "./setup/process.ts";
import { assertBehaves, suiteCall, writeProgram } from "./setup/suite.ts";
import { modulesOf, node, program } from "./setup/tools.ts";

const project = projectWithCopies(await build());
const DRIVERS = join(ROOT, "tests/packages/drivers");

/** What each case in drivers/stand_ins.cjs leaves a host without. */
const STAND_INS: Record<string, Partial<Host>> = {
  "nothing but the language": { streams: false, charsets: false },
  "no Buffer": {},
  "fast-text-encoding": { charsets: false },
  "fastestsmallesttextencoderdecoder": { charsets: false },
  "core-js": {},
  "npm's buffer": {},
};

function environmentOf(standIn: string): Record<string, string> {
  return { STAND_IN: standIn, NODE_PATH: modulesOf("stand-ins") };
}

async function assertBehavesWith(
  runtime: string,
  standIn: string,
): Promise<void> {
  const file = await writeProgram(project, {
    file: "main.js",
    main: `console.log(await ${suiteCall(STAND_INS[standIn])});`,
    packages: "external",
  });
  const command = [runtime, "--require", join(DRIVERS, "stand_ins.cjs"), file];
  assertBehaves(command, project, environmentOf(standIn));
}

for (const standIn of Object.keys(STAND_INS)) {
  Deno.test(`Node behaves with ${standIn}`, () =>
    assertBehavesWith(node(), standIn));
}

Deno.test("Bun behaves with nothing but the language", () =>
  assertBehavesWith(program("Bun", "bun"), "nothing but the language"));

for (const standIn of ["core-js", "npm's buffer"]) {
  Deno.test(`the slow hex and base64 of ${standIn} are passed over`, () => {
    const command = [node(), join(DRIVERS, "count_calls.cjs")];
    const { runByOurs, runByTheirs, accelerated } = JSON.parse(
      must(command, project, environmentOf(standIn)),
    );
    assert.notDeepEqual(runByTheirs, [], "the count of calls sees nothing");
    assert.deepEqual(runByOurs, []);
    // Beside core-js, Node's own Buffer is still the fastest way.
    assert.equal(accelerated, standIn === "npm's buffer");
  });
}
