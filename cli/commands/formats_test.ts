import { bech32, bech32m, encodeSegwit } from "@x/bech32";
import { detect } from "@x/detect";
import { encode as multibase } from "@x/multibase";
import { enU64 } from "@x/rfc4648";
import assert from "node:assert/strict";
import { namedSubjects } from "../../tests/codecs.ts";
import { ok, sample, xenc } from "../../tests/command.ts";
import { allFormats, formats } from "./formats.ts";

Deno.test("every codec of the library is listed, and each name once", () => {
  const listed = xenc("list").out.trim().split("\n");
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
  const check = (text, { name, bytes }) => {
    const { status, out, err } = xenc([name, "-d"], text);
    assert.deepEqual(
      [status, out],
      [0, ok(bytes).out],
      `${name} ${text} ${err}`,
    );
    checked.add(name);
  };
  // Each process takes time, so a name is tried on its own text, or if another
  // text is the first to bring it up.
  const checkAll = (text, isOwn) =>
    detect(text).forEach((found, rank) => {
      if (isOwn(found, rank) || !checked.has(found.name)) check(text, found);
    });
  for (const text of OTHER_TEXTS) checkAll(text, (_, rank) => rank === 0);
  for (const { name, load } of formats()) {
    checkAll((await load()).encode(BYTES), (found) => found.name === name);
  }
  // Any string of bits is read in the usual order.
  const unchecked = allFormats().filter(({ name }) => !checked.has(name));
  assert.deepEqual(unchecked.map(({ name }) => name), ["base2lsbf"]);
});

Deno.test("detect has --all", () => {
  assert.doesNotMatch(xenc("detect -t Zm9vYmFy").out, /^z85 /m);
  assert.match(xenc("detect --all -t Zm9vYmFy").out, /^z85 /m);
});
