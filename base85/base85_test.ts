// @ts-nocheck: tests need no types.
import {
  adobe85,
  ascii85,
  base85,
  deA85,
  deZ85,
  enA85,
  enZ85,
  z85,
} from "@x/base85";
import { fixedWidth } from "@x/radix";
import assert from "node:assert/strict";
import { testTexts, testTwins } from "../tests/faults.ts";
import { fromHex, INEXPRESSIBLE, testVectors } from "../tests/vectors.ts";

testTexts(z85, [["%nSc1", "overflow@0"], ["Hello0", "length@5"], [
  "0s",
  "trailing-bits@1",
  "01",
], ["Hel lo", "character@3", "character@3", "864fd26f"]]);
testTexts(ascii85, [
  ["!!!!!", "length@0", "00000000"],
  ["!z!!!", "character@1"],
  ["/d", "trailing-bits@1", "2e"],
  ["uu", "overflow@0"],
  ["9jq\0o^", "character@3", "4d616e20"],
]);
testTexts(adobe85, [
  ["<~D/XK:+T~\n>", "character@10", "6d6f737321"],
  ["87cURDZ~>", "prefix@0", "48656c6c6f"],
  ["<+~>", "prefix@0", "54"],
  ["<~87cUR", "length@7"],
  ["<~z~z", "character@3"],
  ["<~z~>z", "character@5"],
  ["<~z!~>", "length@3"],
]);

const rfc1924 = fixedWidth(
  "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~",
);
const CODECS = { ascii85, adobe: adobe85, z85, b85: base85, rfc1924 };
testVectors("base85", {
  // `fixedWidth` takes other sizes than an IPv6 address as well.
  encode: (name, bytes) =>
    name === "rfc1924" && bytes.length !== 32
      ? INEXPRESSIBLE
      : CODECS[name].encode(fromHex(bytes)),
  decode: (name, text) =>
    name === "rfc1924" && text.length !== 20
      ? INEXPRESSIBLE
      : CODECS[name].decode(text),
}, { 'encode["z85","010203"]': "0rJu", 'decode["z85","Hell"]': "864fd2" }); // any length

Deno.test("a view is its own window", () => {
  assert.equal(
    ascii85.encode(Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8).subarray(4)),
    '"U52;',
  );
});

testTwins(z85, enZ85, deZ85);
testTwins(ascii85, enA85, deA85);
testTwins(adobe85);
testTwins(base85);
