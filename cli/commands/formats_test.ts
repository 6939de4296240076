// @ts-nocheck: tests need no types.
import { bech32, bech32m, encodeSegwit } from "@x/bech32";
import { detect } from "@x/detect";
import { encode as multibase } from "@x/multibase";
import { enU64 } from "@x/rfc4648";
import assert from "node:assert/strict";
import { namedSubjects } from "../../tests/codecs.ts";
import { call, ok, sample } from "../../tests/command.ts";
import { allFormats, formats } from "./formats.ts";

Deno.test("every codec of the library is listed, and each name once", async () => {
  const listed = (await call("list")).out.trim().split("\n");
  const names = new Set(allFormats().map(({ name }) => name));
  assert.deepEqual(listed, [...names]);
  for (const { codec } of namedSubjects()) {
    assert.ok(names.has(codec.name), codec.name);
  }
});

const BYTES = sample(32);
const TOKEN = `${enU64('{"alg":"HS256"}')}.${enU64('{"a":1}')}.c2ln`;

/** Texts that the codecs' encoders do not write. */
const OTHER_TEXTS = [
  bech32.encode("npub", BYTES),
  bech32m.encode("addr", sample(80), { limit: Infinity }).toUpperCase(),
  encodeSegwit("bc", 0, sample(20)),
  encodeSegwit("bc", 1, BYTES),
  encodeSegwit("ltc", 0, BYTES),
  encodeSegwit("other", 1, BYTES),
  multibase("base58btc", "Hello World"),
  multibase("base32", "Hello World"),
  TOKEN,
  `Bearer ${TOKEN}\n`,
  "data:text/plain;base64,aGk=",
  "nrqw 24dt",
  "0xC0FFEE",
  "017f22e2-79b0-7cc3-98c4-dc0c0c07398f",
];

Deno.test("whatever detect names, the command decodes to the same bytes", async () => {
  const checked = new Set();
  const texts = [...OTHER_TEXTS];
  for (const { load } of formats()) texts.push((await load()).encode(BYTES));
  for (const text of texts) {
    for (const [rank, { name, bytes }] of detect(text).entries()) {
      // An installed command takes a process for each call.
      if (rank && checked.has(name)) continue;
      const { status, out, err } = await call([name, "-d"], text);
      assert.deepEqual([status, out], [0, ok(bytes).out], `${text} ${err}`);
      checked.add(name);
    }
  }
  // Any string of bits is read in the usual order.
  const unchecked = allFormats().filter(({ name }) => !checked.has(name));
  assert.deepEqual(unchecked.map(({ name }) => name), ["base2lsbf"]);
});

Deno.test("detect has --all", async () => {
  assert.doesNotMatch((await call("detect -t Zm9vYmFy")).out, /^z85 /m);
  assert.match((await call("detect --all -t Zm9vYmFy")).out, /^z85 /m);
});
