// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { foldConstants } from "./constants.ts";

Deno.test("a sum of constants becomes its value", () => {
  assert.equal(
    foldConstants("const A$1 = -0x10;\nconst B = A$1 ** 2 + 1; // why\n"),
    "const A$1 = -0x10;\nconst B = 257 /* A$1 ** 2 + 1 */; // why\n",
  );
});

Deno.test("all else is left alone", () => {
  const code = `const A = 1;
const IMPORTED_PLUS = IMPORTED + 1;
const PATTERN = /1 +/;
const TEXT = "1 + 1; 2";
const THIRD = A / 3;
const LARGE = 2n ** 64n;
let COUNT = 1;
const MORE = COUNT + 1;
  const INNER = A + 1;`;
  assert.equal(foldConstants(code), code);
});
