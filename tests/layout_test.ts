// @ts-nocheck: tests need no types.
// The rules of docs/architecture.md.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  entryPoints,
  importsOf,
  members,
  read,
  ROOT,
  sourcesOf,
} from "../scripts/workspace.ts";
import { scratchFolder } from "./command.ts";
import { IS_FULL } from "./effort.ts";

const PAGE = read("docs/architecture.md");
const FILES = members().flatMap(({ folder }) =>
  sourcesOf(folder).map((file) => `${folder}/${file}`)
);

/** The files that may import from npm, and what. */
const FROM_NPM = {
  "base58/check.ts": "@noble/hashes/",
  "id/name.ts": "@noble/hashes/",
};

/** Gives a name's place in the page's line "`first` < ... < ...", from 0. */
function orderFrom(first) {
  const [line] = PAGE.match(new RegExp(`^${first} +<.*`, "m"));
  const layers = line.split("<").map((layer) => layer.match(/\w+/g));
  return (name) => {
    const place = layers.findIndex((names) => names.includes(name));
    assert.ok(place >= 0, `The page does not place ${name}`);
    return place;
  };
}

Deno.test("a package imports only from the rows below it", () => {
  const [, diagram] = PAGE.split("```");
  const rows = diagram.split(/^\d/m).slice(1).reverse();
  const rowOf = (folder) => {
    const row = rows.findIndex((row) =>
      row.replace(/#.*/g, "").split(/\s+/).includes(folder)
    );
    assert.ok(row >= 0, `The page does not place ${folder}`);
    return row;
  };
  for (const file of FILES) {
    const [folder] = file.split("/");
    for (const name of importsOf(read(file))) {
      const isAllowed = name.startsWith("@x/")
        ? rowOf(name.split("/")[1]) < rowOf(folder)
        : name.startsWith(".") || name.startsWith(FROM_NPM[file]) ||
          folder === "cli" && /^(node:|commander$)/.test(name);
      assert.ok(isAllowed, `${file} imports ${name}`);
    }
  }
});

for (const [member, first] of [["radix", "core"], ["cli", "host"]]) {
  Deno.test(`a folder of ${member} imports only from those before it`, () => {
    const placeOf = orderFrom(first);
    // The files at the top of a package come after all its folders.
    const layerOf = (path) => {
      const [, folder, file] = path.split("/");
      return file ? folder : undefined;
    };
    for (const file of FILES.filter((file) => file.startsWith(`${member}/`))) {
      const from = layerOf(file);
      if (!from) continue;
      for (const name of importsOf(read(file))) {
        if (!name.startsWith(".")) continue;
        const to = layerOf(join(dirname(file), name));
        assert.ok(
          to === from || to && placeOf(to) < placeOf(from),
          `${file} imports ${name}`,
        );
      }
    }
  });
}

Deno.test("tests opt out of type checks, and nothing else does", () => {
  const folders = ["bench", "playground", "scripts", "tests"];
  for (const folder of [...folders, ...members().map(({ folder }) => folder)]) {
    const files = readdirSync(join(ROOT, folder), { recursive: true });
    for (const file of files.filter((file) => file.endsWith(".ts"))) {
      const optsOut = /^\/\/ @ts-nocheck/m.test(read(folder, file));
      assert.equal(optsOut, file.endsWith("_test.ts"), `${folder}/${file}`);
    }
  }
});

Deno.test("two files know the host's conversions", () => {
  const filesWith = (pattern) =>
    FILES.filter((file) =>
      !file.startsWith("cli/") &&
      pattern.test(read(file).replace(/\/\*[^]*?\*\/|\/\/.*/g, ""))
    );
  assert.deepEqual(filesWith(/\b(TextEncoder|TextDecoder|Buffer)\b/), [
    "radix/core/host.ts",
  ]);
  assert.deepEqual(
    filesWith(
      /\b(to|from)(Hex|Base64)\b.*= Uint8Array|\b(hex|base64)(Slice|Write)/,
    ),
    ["rfc4648/native.ts"],
  );
});

Deno.test("imports point one way", () => {
  const done = new Set();
  const visit = (file, path) => {
    assert.ok(!path.includes(file), [...path, file].join(" > "));
    if (done.has(file)) return;
    for (
      const name of importsOf(read(file)).filter((name) => name.startsWith("."))
    ) visit(join(dirname(file), name), [...path, file]);
    done.add(file);
  };
  for (const file of entryPoints().values()) visit(file, []);
  assert.deepEqual([...done].sort(), FILES.toSorted());
});

Deno.test("importing draws no randomness, starts no Wasm and builds no table, and gives DecodeError", () => {
  const libraries = [...entryPoints().keys()].filter((name) =>
    name !== "@x/cli"
  );
  const script = `
    await import("@noble/hashes/sha2.js");
    await import("@noble/hashes/legacy.js");
    const used = new Set();
    crypto.getRandomValues = () => { throw new Error("no entropy"); };
    for (const name of ["WebAssembly", "Uint8Array", "Uint16Array", "Int32Array", "Float64Array", "DataView"]) {
      const real = globalThis[name];
      Object.defineProperty(globalThis, name, { get: () => (/file:/.test(new Error().stack.split("\\n")[2]) && used.add(name), real) });
    }
    const modules = await Promise.all(${
    JSON.stringify(libraries)
  }.map((name) => import(name)));
    (await import("@x/id")).createIdGenerator();
    console.log(JSON.stringify([[...used], modules.filter((module) => module.DecodeError).length]));`;
  const { stdout, stderr } = spawnSync(Deno.execPath(), ["eval", script], {
    cwd: ROOT,
    encoding: "utf8",
  });

  assert.equal(
    stdout.trim(),
    JSON.stringify([[], libraries.length]),
    stderr,
  );
});

Deno.test("a Deno project outside the checkout imports it through links", () => {
  using folder = scratchFolder();
  const project = folder.path;
  Deno.writeTextFileSync(
    join(project, "deno.json"),
    JSON.stringify({ links: [ROOT] }),
  );
  Deno.writeTextFileSync(
    join(project, "main.ts"),
    'import { enC32 } from "jsr:@x/crockford"; console.log(enC32("Hello :)"));',
  );
  const { stdout, stderr } = spawnSync(Deno.execPath(), [
    "run",
    IS_FULL ? "--check" : "--no-check",
    "main.ts",
  ], { cwd: project, encoding: "utf8" });
  assert.equal(stdout, "91JPRV3F40X2J\n", stderr);
});
