// Runs the suite in behaviour/ on the built packages under each host, and the
// command's tests under Node and Bun.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/workspace.ts";
import type { Host } from "./behaviour/check.ts";
import { build, projectWithCopies } from "./setup/install.ts";
import { must } from "./setup/process.ts";
import { assertBehaves, suiteCall, writeProgram } from "./setup/suite.ts";
import { modulesOf, node, program, type Tool } from "./setup/tools.ts";

const project = projectWithCopies(await build());

/** Runs the script `name` of drivers/, which requires a package of `tool`. */
function assertDriven(name: string, tool: Tool, ...args: string[]): void {
  const driver = join(ROOT, "tests/packages/drivers", name);
  assertBehaves([node(), driver, ...args], project, {
    NODE_PATH: modulesOf(tool),
  });
}

/** The runtimes that load the packages themselves, and how each is started. */
const RUNTIMES: [Tool, name: string, ...args: string[]][] = [
  ["Node 20.0", "node"],
  ["Node 20.20", "node"],
  ["Bun", "bun"],
  ["Deno 2.4", "deno", "run", "--node-modules-dir=manual"],
  // Its engine's hex and base64 refuse a resizable buffer.
  ["Deno 2.5", "deno", "run", "--node-modules-dir=manual"],
];

for (const [tool, name, ...args] of RUNTIMES) {
  Deno.test(`${tool} behaves`, async () => {
    const file = await writeProgram(project, {
      file: "main.js",
      main: `console.log(await ${suiteCall()});`,
      packages: "external",
    });
    assertBehaves([program(tool, name), ...args, file], project);
  });
}

for (const [tool, name] of [["Node 20.20", "node"], ["Bun", "bun"]] as const) {
  Deno.test(`the command passes its tests under ${tool}`, () => {
    const xenc = [
      program(tool, name),
      join(project, "node_modules/@x/cli/bin.js"),
    ];
    const tests = ["test", "--lock", "-A", "--no-check", "--parallel", "cli"];
    must([Deno.execPath(), ...tests], ROOT, {
      XENC_COMMAND: JSON.stringify(xenc),
    });
  });
}

const JEST_HOSTS = { node: {}, jsdom: { streams: false, charsets: false } };

for (const [environment, host] of Object.entries(JEST_HOSTS)) {
  Deno.test(`Jest with ${environment} behaves`, async () => {
    // Its sandbox makes every use of a global slow.
    const call = suiteCall({ ...host, rounds: 10 });
    const file = await writeProgram(project, {
      file: "main.test.cjs",
      main: `test("behaves", async () => console.log(await ${call}), 600_000);`,
      format: "cjs",
      packages: "external",
    });
    const jest = [node(), program("Jest", "jest")];
    assertBehaves([...jest, `--env=${environment}`, file], project);
  });
}

const WORKERS: [Tool, flags: string[]][] = [
  ["workerd", []],
  ["workerd of July 2025", ["nodejs_compat"]],
];

for (const [tool, flags] of WORKERS) {
  Deno.test(`${tool} behaves, with ${flags[0] ?? "no flag"}`, async () => {
    const file = await writeProgram(project, {
      file: "worker.js",
      main: `const test = async () => console.log(await ${suiteCall()});
        export default { test };`,
    });
    writeFileSync(
      join(project, "config.capnp"),
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [(name = "worker", esModule = embed "${file}")],
        compatibilityDate = "2025-01-01",
        compatibilityFlags = ${JSON.stringify(flags)}
      ))]);`,
    );
    assertBehaves([program(tool, "workerd"), "test", "config.capnp"], project);
  });
}

const BARE = { rounds: 10, streams: false, charsets: false };

/** Engines with nothing around the language, and the driver of each. */
const BARE_ENGINES: [Tool, driver: string, Partial<Host>][] = [
  ["QuickJS", "quickjs.cjs", BARE],
  ["Hermes", "hermes.cjs", { ...BARE, largeBigInts: false }],
];

for (const [tool, driver, host] of BARE_ENGINES) {
  Deno.test(`${tool} behaves`, async () => {
    const file = await writeProgram(project, {
      file: "script.js",
      main: `
        import { randomId } from "@x/id";
        import { expectAnswer } from "./tests/packages/behaviour/check.ts";
        expectAnswer(randomId, /^Error: Cannot .*crypto.getRandomValues/);
        const getRandomValues = (array) => {
          array.set(array.map(() => Math.random() * 2 ** 32));
          return array;
        };
        globalThis.crypto = { getRandomValues };
        ${suiteCall(host)}.catch(String).then(print);`,
      format: "iife",
    });
    assertDriven(driver, tool, file);
  });
}

Deno.test("Chromium behaves, on a page that forbids eval and Wasm", async () => {
  const file = await writeProgram(project, {
    file: "page.js",
    main: `
      import { expectAnswer } from "./tests/packages/behaviour/check.ts";
      import { LONGEST_STRING } from "./tests/packages/behaviour/limits.ts";
      const EMPTY_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
      expectAnswer(() => new Function(""), /^EvalError/);
      expectAnswer(() => new WebAssembly.Module(EMPTY_MODULE), /^CompileError/);
      console.log(await ${suiteCall({}, "LONGEST_STRING")});`,
  });
  const browser = Deno.env.get("CHROMIUM") ??
    must(["sh", "-c", "command -v chromium"], project).trim();
  assertDriven("chromium.cjs", "Playwright", browser, file);
});
