// @ts-nocheck: tests need no types.
import { randomId } from "@x/id";
import * as bnid from "@x/id/bnid";
import assert from "node:assert/strict";
import { withRandom } from "../tests/doubles.ts";
import { fromHex, testVectors } from "../tests/vectors.ts";

testVectors("bnid", {
  encode: (bytes, options) =>
    new bnid.IdEncoder(options).encode(fromHex(bytes)),
  decode: (id, options) => bnid.decodeId({ id, ...options }),
  minLength: bnid.minEncodedIdBytes,
  maxLength: bnid.maxEncodedIdBytes,
});

Deno.test("a seed never comes from the pool", () => {
  let byte = 1;
  const secretKeySeed = withRandom(() => byte, () => {
    randomId();
    byte = 2;
    return bnid.generateSecretKeySeed();
  });
  assert.deepEqual(
    bnid.decodeSecretKeySeed({ secretKeySeed }),
    new Uint8Array(32).fill(2),
  );
});

Deno.test("a multihash survives any fixed length", () => {
  for (
    const bytes of [Uint8Array.of(), Uint8Array.of(0, 0), Uint8Array.of(1, 2)]
  ) {
    const options = { multihash: true, fixedBitLength: 64, expectedSize: 0 };
    assert.deepEqual(
      new bnid.IdDecoder(options).decode(
        new bnid.IdEncoder(options).encode(bytes),
      ),
      bytes,
    );
  }
});

Deno.test("faults have their codes", () => {
  for (
    const [id, options, code, index] of [
      ["m00", {}, "prefix", 0],
      ["z10", {}, "character", 2],
      ["f0100", { fixedBitLength: 8 }, "overflow"],
      ["f010100", { multihash: true }, "prefix"],
      ["f000100", { multihash: true }, "length"],
    ]
  ) assert.throws(() => bnid.decodeId({ id, ...options }), { code, index });
  for (const bitLength of [0, 12]) {
    assert.throws(() => new bnid.IdGenerator({ bitLength }), RangeError);
  }
});

Deno.test("as in bnid, a decoder's encoding matters only where it is used", () => {
  assert.deepEqual(
    bnid.decodeId({ id: "f2a", encoding: "base64" }),
    Uint8Array.of(42),
  );
  const decoder = new bnid.IdDecoder({ encoding: "base64", multibase: false });
  assert.throws(() => decoder.decode("2a"), RangeError);
});

Deno.test("a seed of another size is refused, unless any size is asked for", () => {
  const secretKeySeed = bnid.generateSecretKeySeed({ bitLength: 64 });
  assert.throws(() => bnid.decodeSecretKeySeed({ secretKeySeed }), {
    name: "DecodeError",
    code: "length",
  });
  for (const expectedSize of [8, 0, null]) {
    const bytes = bnid.decodeSecretKeySeed({ secretKeySeed, expectedSize });
    assert.equal(bytes.buffer.byteLength, 8);
  }
});
