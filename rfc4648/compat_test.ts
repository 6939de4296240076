// @ts-nocheck: tests need no types.
import * as ours from "@x/rfc4648/compat";
import fc from "fast-check";
import assert from "node:assert/strict";
import * as theirs from "rfc4648";
import { mutate, seeded } from "../tests/random.ts";
import { fromHex, testVectors } from "../tests/vectors.ts";
import { rounds } from "../tests/effort.ts";

function codecIn(library, format) {
  if (typeof format === "string") return library[format];
  return {
    parse: (text, options) => library.codec.parse(text, format, options),
    stringify: (data, options) =>
      library.codec.stringify(data, format, options),
  };
}

testVectors("rfc4648", {
  encode: (format, bytes, options) =>
    codecIn(ours, format).stringify(fromHex(bytes), options),
  decode: (format, text, options) => codecIn(ours, format).parse(text, options),
});

function result(parse) {
  try {
    return parse();
  } catch (error) {
    assert.ok(error instanceof SyntaxError);
    return "refused";
  }
}

Deno.test("gives rfc4648's results and refusals", () => {
  const formats = ["base16", "base32", "base32hex", "base64", "base64url", {
    chars: "01234567",
    bits: 3,
  }];
  const numbers = fc.array(fc.integer({ min: -300, max: 300 }));
  const cases = fc.tuple(
    fc.constantFrom(...formats),
    numbers,
    fc.boolean(),
    fc.boolean(),
    fc.nat(),
  );
  fc.assert(
    fc.property(cases, ([format, data, pad, loose, seed]) => {
      const [a, b] = [codecIn(ours, format), codecIn(theirs, format)];
      const text = b.stringify(data, { pad });
      assert.equal(a.stringify(data, { pad }), text);
      // Beyond ASCII the original folds case wrongly.
      const odd = mutate(seeded(seed), text, "AQ07a").replace(/[^ -~]/g, "");
      for (const options of [{ loose }, { loose, out: Array }]) {
        assert.deepEqual(
          result(() => a.parse(odd, options)),
          result(() => b.parse(odd, options)),
        );
      }
    }),
    { seed: 1, numRuns: rounds(3000) },
  );
});
