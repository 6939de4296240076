// @ts-nocheck: tests need no types.
import {
  createIdGenerator,
  discardRandomPool,
  expandUuid,
  randomId,
  shortenUuid,
  uuidv4,
} from "@x/id";
import * as radix from "@x/radix";
import { BASE58, fixedWidth, integerCodec } from "@x/radix";
import fc from "fast-check";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { cycle, withRandom } from "../tests/doubles.ts";
import { seeded } from "../tests/random.ts";
import { fromHex, testVectors } from "../tests/vectors.ts";

for (
  const [library, uuid] of [["uid-generator", false], [
    "uuid-token-generator",
    true,
  ]]
) {
  testVectors(library, {
    length: (alphabet, bits) =>
      createIdGenerator({ alphabet, bits, uuid }).length,
    generate: (alphabet, bytes) =>
      withRandom(
        cycle(fromHex(bytes)),
        createIdGenerator({ alphabet, bits: 4 * bytes.length, uuid }).generate,
      ),
  });
}

/** A source that counts through every value of `size` bytes. */
function counting(size) {
  let at = 0;
  return () => Math.floor(at / size) >> 8 * (size - 1 - at++ % size) & 255;
}

Deno.test("over all values of the source, every symbol comes equally often", () => {
  for (
    const base of [
      ...Array.from({ length: 256 }, (_, i) => i + 2),
      1000,
      40_000,
      65_536,
    ]
  ) {
    const size = base > 256 ? 2 : 1;
    const each = 2 * Math.floor(256 ** size / base); // in two rounds of the source
    const { generate } = createIdGenerator({ alphabet: base, length: 1 });
    const counts = new Map();
    withRandom(counting(size), () => {
      for (let i = 0; i < each * base; i++) {
        const symbol = generate();
        counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
      }
    });
    assert.deepEqual([counts.size, new Set(counts.values())], [
      base,
      new Set([each]),
    ]);
  }
});

Deno.test("randomId takes each byte once, and drops those that would bias it", () => {
  const ids = withRandom(
    counting(1),
    () => Array.from({ length: 2320 }, () => randomId()),
  );
  assert.ok(ids.every((id) => id.length === 22));
  assert.ok(ids.join("") === BASE58.repeat(880));
});

Deno.test("no byte is handed out twice, across refills and kinds of ID", () => {
  const makers = [56, 128, 80_000, 400_000].map((bits) =>
    createIdGenerator({ alphabet: 16, bits }).generate
  );
  const random = seeded(1);
  const text = withRandom(
    () => random(256),
    () => Array.from({ length: 24 }, (_, i) => makers[i % 4]()).join(""),
  );
  // Seven random bytes do not come twice by chance.
  const seen = new Set();
  for (let at = 0; at + 14 <= text.length; at += 2) {
    seen.add(text.slice(at, at + 14));
  }
  assert.equal(seen.size, text.length / 2 - 6);
});

Deno.test("IDs by bits are the source's bytes in fixedWidth, one after another", () => {
  const bases = [2, 3, 8, 10, 16, 32, 58, 63, 64, 65, 94];
  const ascii = String.fromCharCode(...Array(128).keys());
  for (const alphabet of [...bases, ascii, ascii.slice(1), "aé🌓"]) {
    const { encode } = fixedWidth(alphabet);
    for (const size of [1, 7, 16, 33, 64, 65]) {
      const random = seeded(size);
      // The least and the greatest number, then others; of 16 bytes, always
      // enough to pass a full batch.
      const inputs = Array.from(
        {
          length: Math.ceil(
            (size === 16 ? 20_000 : rounds(20_000)) / (size + 7),
          ),
        },
        (_, i) =>
          Array.from({ length: size }, () => i < 2 ? 255 * i : random(256)),
      );
      const { generate } = createIdGenerator({ alphabet, bits: 8 * size });
      assert.deepEqual(
        withRandom(cycle(inputs.flat()), () => inputs.map(() => generate())),
        inputs.map((bytes) => encode(bytes)),
      );
    }
  }
});

Deno.test("IDs of any length take their symbols in turn, across batches", () => {
  for (const alphabet of ["0123456789", "0123", "абв", "a🌓"]) {
    const symbols = [...alphabet];
    for (const length of [1, 5, 21, 8191, 65_536]) {
      const { generate } = createIdGenerator({ alphabet, length });
      const count = Math.ceil(70_000 / length);
      const ids = withRandom(
        counting(1),
        () => Array.from({ length: count }, generate),
      );
      assert.ok(ids.every((id) => [...id].length === length));
      assert.ok(
        [...ids.join("")].every((symbol, i) =>
          symbol === symbols[i % symbols.length]
        ),
      );
    }
  }
});

Deno.test("a source that throws leaves the next call sound", () => {
  for (const generate of [randomId, createIdGenerator({ bits: 64 }).generate]) {
    let calls = 0;
    const next = counting(1);
    const id = withRandom(() => {
      if (++calls < 4) return calls < 3 ? 7 : assert.fail("no entropy");
      return next();
    }, () => {
      assert.throws(generate, /no entropy/);
      return generate();
    });
    assert.equal(id, withRandom(counting(1), generate));
  }
});

Deno.test("neither a discarded pool nor the IDs made from it are used", () => {
  const generators = [{}, { bits: 64 }, { first: "ab" }, { alphabet: "аб" }];
  for (
    const make of [
      randomId,
      uuidv4,
      ...generators.map((options) => createIdGenerator(options).generate),
    ]
  ) {
    let byte = 0;
    const [before, after] = withRandom(() => byte, () => {
      const last = Array.from({ length: 10 }, () => make()).pop();
      byte = 1;
      discardRandomPool();
      return [last, make()];
    });
    assert.notEqual(after, before);
    assert.equal(after, withRandom(() => 1, make));
  }
});

Deno.test("without a source there is a clear error, and only on use", () => {
  crypto.getRandomValues = undefined;
  try {
    discardRandomPool();
    const { generate } = createIdGenerator();
    for (const make of [generate, randomId]) {
      assert.throws(make, /no crypto.getRandomValues/);
    }
  } finally {
    delete crypto.getRandomValues;
  }
});

Deno.test("a generator has read-only facts", () => {
  const facts = (
    { bits, length, alphabet, base },
  ) => [bits, length, alphabet, base];
  assert.deepEqual(facts(createIdGenerator()), [128, 22, BASE58, 58]);
  assert.deepEqual(facts(createIdGenerator({ length: 11 })), [
    64,
    11,
    BASE58,
    58,
  ]);
  const wide = createIdGenerator({ alphabet: 257, bits: 128 });
  assert.deepEqual(facts(wide), [128, 16, 257, 257]);
  assert.ok(integerCodec(257, { length: 16 }).isValid(wide.generate()));
  assert.throws(() => wide.bits = 8, TypeError);
  for (
    const options of [
      { length: 0 },
      { length: 4, bits: 8 },
      { length: 22, uuid: true },
      { alphabet: 257, uuid: true },
      { bits: 12 },
      { alphabet: 0 },
      { alphabet: 1 },
    ]
  ) {
    assert.throws(() => createIdGenerator(options), RangeError);
  }
});

Deno.test("first sets the alphabet of the first symbol alone", () => {
  const { generate } = createIdGenerator({
    alphabet: "01-",
    first: ["a", "🌓"],
    length: 3,
  });
  const random = seeded(1);
  const counts = new Map();
  withRandom(() => random(256), () => {
    for (let i = 0; i < 18_000; i++) {
      const id = generate();
      counts.set(id, (counts.get(id) ?? 0) + 1);
    }
  });
  assert.equal(counts.size, 2 * 3 * 3);
  for (const [id, count] of counts) {
    assert.match(id, /^[a🌓][01-]{2}$/u);
    assert.ok(Math.abs(count - 1000) < 125, `${id} came ${count} times`);
  }
});

Deno.test("an alphabet may be written as ranges", () => {
  const { generate, base } = createIdGenerator({ alphabet: "a-z", length: 8 });
  const symbols = Array.from({ length: 500 }, generate).join("");
  assert.match(symbols, /^[a-z]{4000}$/);
  assert.deepEqual([base, new Set(symbols).size], [26, 26]);
  assert.match(
    createIdGenerator({ alphabet: "0-1", first: "x-z" }).generate(),
    /^[xyz][01]{127}$/,
  );
  for (
    const [alphabet, want = alphabet] of [
      ["0-9a-f", "0123456789abcdef"],
      ["A-Ca-c_-", "ABCabc_-"],
      ["-a-c-e", "-abcde"],
      ["z-a"],
      ["A-z"],
      ["9-a"],
      ["+-/"],
      ["а-я"],
      ["cb_a-ed"],
      [["a", "-", "z"]],
      ...Object.entries(radix).filter(([name]) => /^BASE/.test(name)).map((
        [, named],
      ) => [named]),
    ]
  ) assert.deepEqual(createIdGenerator({ alphabet }).alphabet, want);
  for (const alphabet of ["a-zm", "a-za-f", "a-a"]) {
    assert.throws(() => createIdGenerator({ alphabet }), /repeats/);
  }
  // What is stored must go on being read, so a codec takes no ranges.
  assert.match(shortenUuid(uuidv4(), "a-z"), /^[-az]{81}$/);
});

Deno.test("with first, an ID still holds the bits that it claims", () => {
  for (
    const [options, bits, length] of [
      [{ alphabet: 16, first: "abcdef" }, 128, 33],
      [{ alphabet: 16, first: "abcd", length: 32 }, 126, 32],
      [{ alphabet: 8, first: "ab", bits: 64 }, 64, 22],
      [{ alphabet: 2, first: 256, bits: 16 }, 16, 9],
      [{ alphabet: 2, first: 1000, bits: 8 }, 8, 1],
      [{ first: "ab", length: 1 }, 1, 1],
    ]
  ) {
    const made = createIdGenerator(options);
    assert.deepEqual(
      [made.bits, made.length, made.generate().length],
      [bits, length, length],
    );
  }
  for (const options of [{ first: "" }, { first: "ab", uuid: true }]) {
    assert.throws(() => createIdGenerator(options), RangeError);
  }
  assert.throws(() => createIdGenerator({ first: true }), TypeError);
});

Deno.test("short UUIDs have one length, and expand again", () => {
  fc.assert(
    fc.property(fc.uuid(), (uuid) => {
      assert.equal(shortenUuid(uuid).length, 22);
      assert.equal(expandUuid(shortenUuid(uuid.toUpperCase())), uuid);
      assert.equal(expandUuid(shortenUuid(uuid, ["🌑", "🌓"]), "🌑🌓"), uuid);
    }),
    { seed: 1 },
  );
  assert.throws(() => expandUuid("11"), { code: "length" });
  assert.throws(() => expandUuid("1".repeat(1e6)), { code: "length" });
  assert.throws(() => expandUuid("0".repeat(129), "01"), { code: "length" });
  assert.throws(() => expandUuid("z".repeat(22)), { code: "overflow" });
});

Deno.test("an alphabet that is changed between calls is read anew", () => {
  const uuid = "00000000-0000-0000-0000-000000000001";
  const alphabet = ["a", "b"];
  const text = shortenUuid(uuid, alphabet);
  alphabet.reverse();
  assert.equal(shortenUuid(uuid, alphabet), "b".repeat(127) + "a");
  assert.match(expandUuid(text, alphabet), /^[f-]{35}e$/);
});
