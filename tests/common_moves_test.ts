// @ts-nocheck: tests need no types.
// Runs both sides of each row of the table that docs/migrating.md opens with.

import { base58 } from "@x/base58";
import { bech32 } from "@x/bech32";
import { crockford } from "@x/crockford";
import * as rfc4648 from "@x/rfc4648";
import { leb128 } from "@x/varint";
import * as scure from "@scure/base";
import { bech32 as old } from "bech32";
import * as std from "byte-encodings";
import fc from "fast-check";
import { Base64 } from "js-base64";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { read } from "../scripts/workspace.ts";

const { base32, base64 } = rfc4648;
const LIBRARIES = {
  ...{ ...rfc4648, base58, bech32, crockford, leb128 },
  ...{ Base64, Buffer, old, scure, std },
};

/** The variables that the rows use. */
const SAMPLES = fc.record({
  bytes: fc.uint8Array({ maxLength: 50 }),
  text: fc.string({ unit: "binary" }),
  n: fc.maxSafeNat(),
}).map((given) => ({
  ...given,
  address: old.encode("a", old.toWords(given.bytes)),
  b64: Buffer.from(given.text).toString("base64"),
  binary: String.fromCharCode(...given.bytes),
  digits: Buffer.from(given.bytes).toString("hex"),
}));

function evaluate(code, sample) {
  const scope = { ...LIBRARIES, ...sample };
  const call = new Function(...Object.keys(scope), `return ${code}`);
  const result = call(...Object.values(scope));
  return typeof result === "string" ? result : [...result];
}

const [, section] = read("docs/migrating.md").split(/^## /m);
const rows = section.split("\n").filter((line) => line.startsWith("|")).slice(
  2,
);
assert.ok(rows.length > 0);

for (const row of rows) {
  const [theirs, ours] = row.split("|").slice(2, 4)
    .map((cell) => cell.trim().slice(1, -1));
  Deno.test(`${theirs} is ${ours}`, () => {
    const agree = (sample) =>
      assert.deepEqual(evaluate(ours, sample), evaluate(theirs, sample));
    fc.assert(fc.property(SAMPLES, agree), { seed: 1, numRuns: 30 });
  });
}

Deno.test("we refuse what Buffer and js-base64 pass over", () => {
  for (const [text, theirs] of [["Y!Q", "a"], ["/w", "\ufffd"]]) {
    assert.equal(Buffer.from(text, "base64").toString(), theirs);
    assert.equal(Base64.decode(text), theirs);
    assert.throws(
      () => base64.decodeText(text, { mode: "loose" }),
      rfc4648.DecodeError,
    );
  }
});

Deno.test("btoa and atob have a character for each byte", () => {
  assert.deepEqual([btoa("é"), base64.encode("é")], ["6Q==", "w6k="]);
  const ours = base64.decodeText("gA==", { charset: "latin1" });
  assert.deepEqual([atob("gA=="), ours], ["\x80", "€"]);
});

Deno.test("@scure/base's base32 and base64 are strict", () => {
  for (
    const codec of [base32, base64]
  ) {
    for (const text of ["ME======", "me======", "ME", "YQ==", "YR==", "YQ"]) {
      const theirs = () => scure[codec.name].decode(text);
      const ours = codec.tryDecode(text, { mode: "strict" });
      if (ours) assert.deepEqual(theirs(), ours);
      else assert.throws(theirs);
    }
  }
});
