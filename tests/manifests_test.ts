// @ts-nocheck: tests need no types.
// What is written in more than one manifest agrees.

import assert from "node:assert/strict";
import { VERSION } from "../cli/program.ts";
import {
  developmentImports,
  members,
  npmDependenciesOf,
  read,
} from "../scripts/workspace.ts";

const root = JSON.parse(read("package.json"));

Deno.test("the packages, the command and the root package.json have one version", () => {
  assert.equal(VERSION, root.version);
  for (const { name, version } of members()) {
    assert.equal(version, root.version, name);
  }
});

Deno.test("the root package.json depends on what the packages do", () => {
  assert.deepEqual(
    root.dependencies,
    Object.assign({}, ...members().map(npmDependenciesOf)),
  );
});

Deno.test("a development import is pinned, or has the range of the package that needs it", () => {
  for (const [name, specifier] of Object.entries(developmentImports())) {
    const range = root.dependencies[name];
    if (range) assert.equal(specifier, `npm:${name}@${range}`);
    else assert.match(specifier, /^npm:.+@\d+\.\d+\.\d+$/);
  }
});

Deno.test("every package has keywords", () => {
  for (const { name, keywords } of [root, ...members()]) {
    assert.ok(keywords?.length >= 3, name);
  }
});
