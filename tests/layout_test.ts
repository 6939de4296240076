// The rules of docs/architecture.md.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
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

const BUILT_ON_OTHERS = ["multibase", "id", "simd", "detect", "cli"];
const FILES = members().flatMap(({ folder }) =>
  sourcesOf(folder).map((file) => `${folder}/${file}`)
);

Deno.test("a package imports only what its layer may", () => {
  for (const file of FILES) {
    const [folder] = file.split("/");
    const allowed = folder === "cli"
      ? /^(\.\.?\/|@x\/|node:|commander$)/
      : BUILT_ON_OTHERS.includes(folder)
      ? /^(\.\.?\/|@x\/(?!detect|cli))/
      : folder === "radix"
      ? /^\.\.?\//
      : file === "base58/check.ts"
      ? /^(@x\/radix|@noble\/hashes)/
      : /^(\.\.?\/|@x\/radix)/;
    for (const name of importsOf(read(file))) {
      assert.match(name, allowed, `${file} imports ${name}`);
    }
  }
});

Deno.test("a folder of radix imports only from those before it", () => {
  const order = [
    "core",
    "alphabet arithmetic",
    "linear whole",
    "integer codec",
  ];
  const placeOf = (path) => {
    const [, folder, file] = path.split("/");
    return file
      ? order.findIndex((names) => names.includes(folder))
      : order.length;
  };
  for (const file of FILES.filter((file) => file.startsWith("radix/"))) {
    assert.ok(placeOf(file) >= 0, file);
    for (const name of importsOf(read(file))) {
      const path = join(dirname(file), name);
      const isOwn = dirname(path) === dirname(file);
      assert.ok(
        isOwn || placeOf(path) < placeOf(file),
        `${file} imports ${name}`,
      );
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
    "--check",
    "main.ts",
  ], { cwd: project, encoding: "utf8" });
  assert.equal(stdout, "91JPRV3F40X2J\n", stderr);
});
