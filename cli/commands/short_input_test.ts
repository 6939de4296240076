// @ts-nocheck: tests need no types.
import { decodePasted } from "@x/pasted";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { rounds } from "../../tests/effort.ts";
import { seeded } from "../../tests/random.ts";
import { formats } from "./formats.ts";
import { shortOr } from "./short_input.ts";

const WORDS = "sha256 md5 key 0x 61 AB aGk Zg Cert = == / // + _ - : 1 \n \r\n"
  .split(" ");

Deno.test("what the short way decodes, the general way reads alike", async () => {
  const random = seeded(4);
  const codecs = await Promise.all(formats().map(({ load }) => load()));
  let taken = 0;
  for (let round = 0; round < rounds(2000); round++) {
    const words = Array.from(
      { length: 1 + random(5) },
      () => WORDS[random(WORDS.length)],
    );
    const text = words.join("");
    for (const from of codecs) {
      const [bytes] = await Array.fromAsync(
        shortOr({ from }, [Buffer.from(text)], () => []),
      );
      if (!bytes) continue;
      taken++;
      assert.deepEqual(
        { text, name: from.name, ...decodePasted(from, text) },
        { text, name: from.name, bytes, wrappers: [], warnings: [] },
      );
    }
  }
  assert.ok(taken > rounds(2000));
});

Deno.test("the short way leaves a hash's name and its digest to the general way", async () => {
  const sizes = { md5: 16, sha1: 20, sha224: 28, SHA256: 32, sha384: 48 };
  const codecs = await Promise.all(formats().map(({ load }) => load()));
  for (const [hash, size] of Object.entries(sizes)) {
    for (const from of codecs) {
      const text = `${hash}/${from.encode(new Uint8Array(size))}`;
      const parts = await Array.fromAsync(
        shortOr({ from }, [Buffer.from(text)], () => []),
      );
      assert.deepEqual(parts, [], `${from.name}: ${text}`);
    }
  }
});

Deno.test("a short start is not held until more input comes", async () => {
  const more = Promise.withResolvers();
  async function* slow() {
    yield Buffer.from("a");
    yield await more.promise;
  }
  const result = shortOr({}, slow(), (chunks) => chunks);
  assert.equal(`${(await result.next()).value}`, "a");
  more.resolve(Buffer.from("b"));
  assert.equal(`${await Array.fromAsync(result)}`, "b");
});
