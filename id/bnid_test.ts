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
