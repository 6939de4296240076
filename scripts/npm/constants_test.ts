// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../workspace.ts";
import { inlineConstants } from "./constants.ts";

function compiled(source) {
  return ts.transpileModule(source, {
    fileName: join(ROOT, "radix/sample.ts"),
    transformers: { before: [inlineConstants] },
    compilerOptions: { target: "es2022", module: "es2022" },
  }).outputText;
}

Deno.test("constants and their sums become their values", () => {
  const code = compiled(`import { LOOSE as L } from "./core/options.ts";
    const A = -0x10;
    const B = A ** 2 + L;
    f(A ** 2, 1 - A, B.toString(), { A, B: B }, f.A);`);
  assert.match(code, /const B = 258 \/\* A \*\* 2 \+ L \*\/;/);
  assert.equal(
    code.split("\n").at(-2).replace(/ \/\*.*?\*\//g, ""),
    "f((-16) ** 2, 1 - (-16), (258).toString(), { A, B: 258 }, f.A);",
  );
});

Deno.test("all else is left alone", () => {
  const code = `import { LOOSE } from "@x/radix/kit";
const PATTERN = /1/;
const TEXT = "1 + 1";
const THIRD = 1 / 3;
const LARGE = 2n ** 64n;
let COUNT = 1;
f(LOOSE, PATTERN, TEXT, THIRD, LARGE, COUNT);
`;
  assert.equal(compiled(code), code);
});

Deno.test("a name that hides a constant stops the build", () => {
  for (const use of ["(A) => A", "{ const A = 2; }", "({ A }) => A"]) {
    assert.throws(() => compiled(`const A = 1; ${use}`), /hides a constant/);
  }
});
