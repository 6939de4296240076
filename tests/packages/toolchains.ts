// Every entry point loads and has its types in the tools that users have, from
// the separate packages and from an install from git.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DROP_INS } from "../../scripts/npm/drop_ins.ts";
import { entryPoints, read, subpathOf } from "../../scripts/workspace.ts";
import {
  build,
  gitAddress,
  projectWith,
  projectWithPackages,
} from "./setup/install.ts";
import { attempt, must } from "./setup/process.ts";
import { node, program, type Tool } from "./setup/tools.ts";

/** Each project, and what comes before an entry point's path in it. */
const INSTALLS = [
  {
    from: "the packages",
    prefix: "@x",
    project: projectWithPackages(await build()),
  },
  {
    from: "git",
    prefix: "xenc",
    project: projectWith("--allow-git=root", gitAddress()),
  },
];

const NODES: Tool[] = ["Node 20.0", "Node 20.18", "Node 20.20"];

/** The `module` that goes with each `moduleResolution`; "node" is "node10". */
const MODULES = { node: "commonjs", node16: "node16", bundler: "esnext" };

/** The resolutions that each version has. */
const TYPESCRIPTS: [Tool, (keyof typeof MODULES)[]][] = [
  ["TypeScript 4.9", ["node", "node16"]],
  ["TypeScript 5.4", ["node", "node16", "bundler"]],
  ["TypeScript 5.9", ["node", "node16", "bundler"]],
  ["TypeScript 7", ["node16", "bundler"]],
];

/** The names that the source exports, by each entry point's path. */
const EXPORTED: Record<string, string[]> = {};
for (const name of entryPoints().keys()) {
  EXPORTED[subpathOf(name)] = Object.keys(await import(name)).sort();
}

/** A script that asserts that `load` gives every name of every entry point. */
function loadingScript(prefix: string, load: "require" | "import"): string {
  return `async function loadAll() {
    const { equal } = require("node:assert/strict");
    for (const [path, names] of ${JSON.stringify(Object.entries(EXPORTED))}) {
      const loaded = await ${load}("${prefix}/" + path);
      equal(Object.keys(loaded).sort().join(), names.join(), path);
    }
  }`;
}

/**
 * A program that imports every entry point. An expected error proves that a
 * result is not `any`, as it silently is when a declaration cannot be read.
 */
function typedProgram(prefix: string): string {
  const everything = Object.keys(EXPORTED).map((path, i) =>
    `export * as entry${i} from "${prefix}/${path}";`
  );
  return `${everything.join("\n")}
    import { base58 } from "${prefix}/base58";
    import bs58 from "${prefix}/base58/bs58";
    import type { Bytes } from "${prefix}/radix";
    import { deB64 } from "${prefix}/rfc4648";

    const bytes: Bytes = deB64("AA");
    crypto.subtle.digest("SHA-256", bytes);
    new Blob([base58.decode("2g"), bs58.decode("2g")]);
    base58.encode(new Uint8Array(1));
    // @ts-expect-error: bytes are no number
    const count: number = deB64("");
    // @ts-expect-error: there is no such mode
    base58.decode("2g", { mode: "lax" });`;
}

/** A script that prints how many modules it takes to `load` the entry `name`. */
function countingScript(name: string, load: "require" | "import"): string {
  return `(async () => {
    await ${load}("${name}");
    const session = new (require("node:inspector").Session)();
    const urls = [];
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
    session.post("Debugger.enable");
    console.log(urls.filter((url) => url.includes("node_modules")).length);
  })();`;
}

const MOST_MODULES = { "crockford": 12, "crockford/lite": 3 };

const TUPLE_TYPES = read("tests/tuple_types.ts");

for (const { from, prefix, project } of INSTALLS) {
  const save = (file: string, text: string): string => {
    writeFileSync(join(project, file), text);
    return file;
  };

  for (const tool of NODES) {
    Deno.test(`from ${from}, ${tool} loads every entry point and runs the command`, () => {
      const node = program(tool, "node");
      for (const load of ["require", "import"] as const) {
        const script = `${loadingScript(prefix, load)} loadAll();`;
        must([node, save("load.cjs", script)], project);
      }
      const xenc = [node, "node_modules/.bin/xenc"];
      const output = must([...xenc, "base58check", "-t", ""], project);
      assert.equal(output, "3QJmnh\n");
    });
  }

  Deno.test(`from ${from}, a format loads in a few modules`, () => {
    for (const [path, most] of Object.entries(MOST_MODULES)) {
      for (const load of ["require", "import"] as const) {
        const file = save(
          "count.cjs",
          countingScript(`${prefix}/${path}`, load),
        );
        const count = Number(must([node(), file], project));
        assert.ok(count > 0 && count <= most, `${load} ${path}: ${count}`);
      }
    }
  });

  Deno.test(`from ${from}, a stack trace leads to the source`, () => {
    const script = `require("${prefix}/crockford/lite").deC32("U")`;
    const { stderr } = attempt(
      [node(), "--enable-source-maps", "-e", script],
      project,
    );
    const line = read("crockford/lite.ts").split("\n").findIndex((text) =>
      text.includes("digitAt(i)")
    );
    assert.match(stderr, new RegExp(`crockford/lite\\.ts:${line + 1}:`));
    assert.match(stderr, /^DecodeError/m);
  });

  for (const environment of ["node", "jsdom"]) {
    Deno.test(`from ${from}, Jest with ${environment} requires every entry point`, () => {
      const script = loadingScript(prefix, "require");
      const file = save("load.test.cjs", `${script} test("loads", loadAll);`);
      const jest = [node(), program("Jest", "jest")];
      must([...jest, `--env=${environment}`, file], project);
    });
  }

  for (const [tool, resolutions] of TYPESCRIPTS) {
    for (const resolution of resolutions) {
      Deno.test(`from ${from}, ${tool} has the types under "${resolution}"`, () => {
        // Under node16 the extension chooses between the two kinds of module.
        const extensions = resolution === "node16" ? ["mts", "cts"] : ["ts"];
        const files = extensions.flatMap((extension) => [
          save(`use.${extension}`, typedProgram(prefix)),
          save(`tuples.${extension}`, TUPLE_TYPES.replace("@x/", `${prefix}/`)),
        ]);
        const compilerOptions = {
          module: MODULES[resolution],
          moduleResolution: resolution,
          target: "es2022",
          strict: true,
          noEmit: true,
          // Only TypeScript's own declarations go unchecked, for speed.
          skipDefaultLibCheck: true,
        };
        save("tsconfig.json", JSON.stringify({ compilerOptions, files }));
        must([program(tool, "tsc")], project);
      });
    }
  }
}

Deno.test("a drop-in's package exports what its entry point does", () => {
  const [{ project }] = INSTALLS;
  for (const { name, entry } of DROP_INS) {
    const script = `const { deepEqual } = require("node:assert/strict");
      deepEqual({ ...require("${name}") }, { ...require("${entry}") });
      Promise.all([import("${name}"), import("${entry}")])
        .then(([ours, theirs]) => deepEqual({ ...ours }, { ...theirs }));`;
    must([node(), "-e", script], project);
  }
});
