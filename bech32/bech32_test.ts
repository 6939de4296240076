// @ts-nocheck: tests need no types.
import * as scure from "@scure/base";
import { bech32, bech32m, decodeSegwit, encodeSegwit } from "@x/bech32";
import fc from "fast-check";
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";

Deno.test("agrees with @scure/base", () => {
  const prefixes = fc.stringMatching(/^[a-z1?]{1,10}$/);
  fc.assert(
    fc.property(
      prefixes,
      fc.uint8Array({ maxLength: 200 }),
      (prefix, bytes) => {
        for (
          const [ours, theirs] of [[bech32, scure.bech32], [
            bech32m,
            scure.bech32m,
          ]]
        ) {
          const text = theirs.encode(prefix, theirs.toWords(bytes), false);
          assert.equal(
            ours.encode(prefix.toUpperCase(), bytes, { limit: Infinity }),
            text,
          );
          assert.deepEqual(
            ours.decode(text.toUpperCase(), { limit: text.length }),
            { prefix, bytes },
          );
        }
      },
    ),
    { seed: 1 },
  );
});

Deno.test("words that are no whole bytes need decodeWords", () => {
  assert.deepEqual(bech32.decodeWords("kit1pzrtvj67x"), {
    prefix: "kit",
    words: Uint8Array.of(1, 2, 3),
  });
  assert.throws(() => bech32.decode("kit1pzrtvj67x"), {
    code: "length",
    message: /decodeWords/,
  });
  assert.throws(() => bech32.decode(bech32.encodeWords("a", [0, 1])), {
    code: "trailing-bits",
    index: 3,
  });
});

Deno.test("bad text has its code and index", () => {
  for (
    const [text, code, index] of [
      ["kitpzr", "prefix"],
      ["1pzrtvj67x", "prefix"],
      ["a".repeat(84) + "1qqqqq", "prefix"],
      ["k t1pzrtvj67x", "character", 1],
      ["kit1pzbtvj67x", "character", 6],
      ["kit1pZrtvjb7x", "character", 5],
      ["kit1pzrtvj67X", "character", 12],
      ["\u212ait1pzrtvj67x", "character", 0],
      ["kit1pzrtv", "length"],
      ["kit1pzrtvj67q", "checksum"],
    ]
  ) {
    assert.throws(() => bech32.decodeWords(text), {
      name: "DecodeError",
      code,
      index,
    }, text);
  }
  assert.throws(() => bech32m.decodeWords("kit1pzrtvj67x"), {
    code: "checksum",
  });
});

Deno.test("bad arguments are refused", () => {
  assert.equal(bech32.encode("a", new Uint8Array(51)).length, 90);
  for (
    const call of [
      () => bech32.encode("ab", new Uint8Array(51)),
      () => bech32.decode("a1" + "q".repeat(89)),
      () => bech32.encode("", []),
      () => bech32.encode("aB", []),
      () => bech32.encode("a b", []),
      () => bech32.encodeWords("a", [32]),
      () => bech32.encode("a", [], { limit: 1.5 }),
      () => encodeSegwit("bc", 17, [1, 2]),
      () => encodeSegwit("bc", 0, [1, 2]),
      () => encodeSegwit("bc", 1, new Uint8Array(41)),
    ]
  ) assert.throws(call, RangeError);
  assert.throws(() => bech32.encode(1, []), TypeError);
  assert.throws(() => bech32.encodeWords("a", "q"), TypeError);
});

Deno.test("a SegWit version picks its checksum and sizes", () => {
  const program = new Uint8Array(20).fill(7);
  for (const version of [0, 1, 16]) {
    const text = encodeSegwit("ltc", version, program);
    assert.deepEqual(decodeSegwit(text), { prefix: "ltc", version, program });
    const [right, wrong] = version ? [bech32m, bech32] : [bech32, bech32m];
    assert.throws(
      () =>
        decodeSegwit(wrong.encodeWords("ltc", right.decodeWords(text).words)),
      { code: "checksum" },
    );
  }
  assert.throws(
    () => decodeSegwit(bech32m.encodeWords("bc", [17, 0, 0, 0, 0])),
    { code: "prefix", index: 3 },
  );
  assert.throws(() => decodeSegwit(bech32.encodeWords("bc", [0, 0, 0, 0, 0])), {
    code: "length",
  });
  assert.throws(
    () => decodeSegwit(bech32m.encodeWords("bc", [1, 0, 0, 0, 1])),
    { code: "trailing-bits" },
  );
  assert.throws(() => decodeSegwit(bech32.encodeWords("bc", [])), {
    code: "length",
  });
});

Deno.test("a text may be longer than the shared buffer", () => {
  const bytes = Uint8Array.from({ length: 50_001 }, (_, i) => i * 31);
  const text = bech32m.encode("a", bytes, { limit: Infinity });
  assert.ok(
    text === scure.bech32m.encode("a", scure.bech32m.toWords(bytes), false),
  );
  assert.deepEqual(bech32m.decode(text, { limit: Infinity }).bytes, bytes);
});

Deno.test("results own their buffers", () => {
  const { words } = bech32.decodeWords("kit1pzrtvj67x");
  bech32.encode("kit", [9, 9, 9]);
  assert.deepEqual(new Uint8Array(words.buffer), Uint8Array.of(1, 2, 3));
});

Deno.test("words may be of any realm, and none of their methods is called", () => {
  const fail = () => assert.fail("a method of the input was called");
  for (const words of runInNewContext("[[1, 2, 3], Uint8Array.of(1, 2, 3)]")) {
    words[Symbol.iterator] = fail;
    assert.equal(bech32.encodeWords("kit", words), "kit1pzrtvj67x");
  }
});

Deno.test("advice is given only where it applies", () => {
  assert.throws(() => bech32.decode(bech32m.encode("a", [1])), {
    message: /use bech32m\)$/,
  });
  assert.throws(() => bech32m.decode(bech32.encode("a", [1])), {
    message: /use bech32\)$/,
  });
  assert.throws(() => bech32.decode("kit1pzrtvj67q"), { message: /^[^(]*$/ });
  assert.throws(
    () => decodeSegwit(bech32m.encodeWords("bc", [1, 0, 0, 0, 1])),
    { message: /^[^(]*$/ },
  );
  assert.throws(() => encodeSegwit("a".repeat(31), 1, new Uint8Array(32)), {
    name: "RangeError",
    message: /shorter prefix/,
  });
});

Deno.test("all four functions keep to the limit, to the character", () => {
  for (
    const { encode, encodeWords, decode, decodeWords } of [bech32, bech32m]
  ) {
    const text = encode("a", new Uint8Array(60), { limit: Infinity });
    for (
      const call of [
        (options) => encode("a", new Uint8Array(60), options),
        (options) => encodeWords("a", new Uint8Array(96), options),
        (options) => decode(text, options),
        (options) => decodeWords(text, options),
      ]
    ) {
      assert.ok(call({ limit: 104 }));
      assert.throws(() => call({ limit: 103 }), RangeError);
    }
  }
});

Deno.test("each version takes the sizes of program that BIP 141 allows", () => {
  for (const version of [0, 1, 16]) {
    for (let size = 0; size <= 41; size++) {
      const program = new Uint8Array(size).fill(9);
      const words = [version, ...scure.bech32.toWords(program)];
      const text = (version ? bech32m : bech32).encodeWords("bc", words);
      if (version ? size >= 2 && size <= 40 : size === 20 || size === 32) {
        assert.equal(encodeSegwit("bc", version, program), text);
        assert.deepEqual(decodeSegwit(text).program, program);
      } else {
        assert.throws(() => encodeSegwit("bc", version, program), RangeError);
        assert.throws(() => decodeSegwit(text), { code: "length" });
      }
    }
  }
});

Deno.test("a prefix has at most 83 characters", () => {
  const prefix = "a".repeat(83);
  assert.equal(bech32.decode(bech32.encode(prefix, [])).prefix, prefix);
  assert.throws(() => bech32.encode(`${prefix}a`, [], { limit: 99 }), /prefix/);
});
