// @ts-nocheck: tests need no types.
// Laws, over random fields and awkward values, against a plain comparison.

import { tupleKey } from "@x/tuple";
import fc from "fast-check";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { mutate, seeded } from "../tests/random.ts";
import { compareRows, inRange, someTable } from "../tests/tuples.ts";

function forTables(numRuns, check) {
  fc.assert(
    fc.property(fc.nat().map(seeded), (random) => {
      const table = someTable(random);
      check({ ...table, ...tupleKey(table.fields) }, random);
    }),
    { seed: 1, numRuns: rounds(numRuns), endOnFailure: true },
  );
}

Deno.test("keys sort as their values do, and come back as them", () => {
  forTables(600, ({ fields, rows, encode, decode }) => {
    const keys = rows.map(encode);
    keys.forEach((key, i) => {
      assert.match(key, /^[!-~]+$/);
      assert.doesNotMatch(key, /[/\\#?%"'`<>&*[\]]/);
      assert.deepEqual(decode(key), rows[i]);
      keys.forEach((other, j) => {
        const order = Number(key > other) - Number(key < other);
        assert.equal(order, compareRows(fields, rows[i], rows[j]), key + other);
      });
    });
  });
});

Deno.test("a value has one key, and all other text is refused", () => {
  const seen = { valid: 0, invalid: 0 };
  forTables(600, ({ rows, encode, decode, tryDecode, isValid }, random) => {
    for (const key of rows.map(encode)) {
      const text = mutate(random, key, key + "$~-0azAZ");
      const values = tryDecode(text);
      assert.equal(isValid(text), values !== undefined);
      seen[values ? "valid" : "invalid"] += Number(text !== key);
      if (values) assert.equal(encode(values), text);
      else {assert.throws(() =>
          decode(text), /^(Decode|Range)Error: Cannot decode/);}
    }
  });
  assert.ok(seen.valid > rounds(100) && seen.invalid > rounds(100));
});

Deno.test("every short text is a key only if it is written so", () => {
  const symbols = [..."$(+,-.019:=AYZ^_abfTtz{|}~"];
  const texts = [""];
  for (let i = 0; texts[i].length < 3; i++) {
    texts.push(...symbols.map((symbol) => texts[i] + symbol));
  }
  for (const type of ["string", "integer", "float", "boolean", "bytes"]) {
    for (const order of ["ascending", "descending"]) {
      const { encode, tryDecode } = tupleKey([{ type, order, nullable: true }]);
      const keys = texts.map((text) => text + "!").filter(tryDecode);
      assert.ok(keys.length >= 3);
      assert.deepEqual(keys.map(tryDecode).map(encode), keys);
    }
  }
});

Deno.test("a prefix starts the keys with those first values, and no others", () => {
  forTables(400, ({ fields, rows, encode, prefix }, random) => {
    const first = rows[0].slice(0, random(fields.length + 1));
    assert.deepEqual(
      rows.filter((row) => encode(row).startsWith(prefix(first))),
      rows.filter((row) => inRange(row, first, {})),
    );
  });
});

Deno.test("a range holds what a plain filter finds", () => {
  forTables(600, ({ rows, someQuery, encode, range }) => {
    const keys = rows.map(encode);
    for (let i = 0; i < 20; i++) {
      const [first, bounds] = someQuery();
      const { start, end } = range(first, bounds);
      assert.ok(start && start <= end && !end.endsWith("!"), `${start} ${end}`);
      assert.doesNotMatch(start + end, /[^!-~]|[/\\#?%"'`<>&]/);
      assert.deepEqual(
        rows.filter((_, i) => start <= keys[i] && keys[i] < end),
        rows.filter((row) => inRange(row, first, bounds)),
      );
    }
  });
});

Deno.test("a bound that fills maxLength finds the right keys, and is no longer", () => {
  const values = [null, "", "a", "aa", "aaa", "aab", "ab", "aaaa", "b"];
  let filled = 0;
  for (const order of ["ascending", "descending"]) {
    const fields = ["boolean", { type: "string", order, nullable: true }];
    const roomy = tupleKey(fields);
    for (let maxLength = 2; maxLength <= 7; maxLength++) {
      const { range } = tupleKey(fields, { maxLength });
      const keys = values.map((value) => roomy.encode([true, value]))
        .filter((key) => key.length <= maxLength);
      const found = ({ start, end }) =>
        keys.filter((key) => start <= key && key < end);
      for (const value of values) {
        const length = roomy.encode([true, value]).length - 1;
        if (length > maxLength) continue;
        for (const bound of ["gt", "gte", "lt", "lte"]) {
          const bounds = { [bound]: value };
          const { start, end } = range([true], bounds);
          assert.ok(start.length <= maxLength && end.length <= maxLength);
          assert.deepEqual(
            found({ start, end }),
            found(roomy.range([true], bounds)),
          );
          if (length === maxLength) filled++;
        }
      }
    }
  }
  assert.ok(filled > 0);
  const gte = "a".repeat(1024);
  assert.equal(tupleKey(["string"]).range([], { gte }).start, gte);
});

Deno.test("no method of a date or of bytes decides its key", () => {
  const { encode } = tupleKey(["date", "bytes"]);
  const date = Object.assign(new Date(17), { getTime: () => 0 });
  const bytes = Object.assign(Uint8Array.of(0xca), { [Symbol.iterator]: null });
  assert.equal(encode([date, bytes]), "b17!ca!");
});

Deno.test("every code point sorts in its place, within its length", () => {
  const up = tupleKey(["string"]);
  const down = tupleKey([{ type: "string", order: "descending" }]);
  let [below, above] = [up.encode([""]), down.encode([""])];
  assert.equal(above.length, 2);
  // All are tried near the places where a run of escapes can start or end.
  const isTried = (code) => code < 0x1100 || (code + 8) % 0x800 < 16;
  const stride = Math.ceil(8 / rounds(8));
  for (let code = 0; code < 0x110000; code++) {
    if (!isTried(code) && code % (code < 0x11000 ? stride : 63 * stride)) {
      continue;
    }
    if (code >= 0xd800 && code < 0xe000) continue;
    const character = String.fromCodePoint(code);
    const [rising, falling] = [
      up.encode([character]),
      down.encode([character]),
    ];
    assert.ok(below < rising && falling < above);
    assert.equal(up.decode(rising)[0], character);
    assert.equal(down.decode(falling)[0], character);
    const most = code < 0x80 ? 2 : code < 0x1000 ? 3 : code < 0x40000 ? 4 : 6;
    assert.ok(rising.length <= most + 1 && falling.length <= most + 2);
    // The greatest string that starts with it must be before the next one.
    below = up.encode([character + "\u{10ffff}"]);
    above = down.encode([character + "\u{10ffff}"]);
  }
});
