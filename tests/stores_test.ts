// @ts-nocheck: tests need no types.
// The promises about order, on real stores.

import { generateKeyBetween } from "@x/bisect/fractional";
import { keyBetween } from "@x/bisect/keys";
import { createCounter, fromNumber, invert } from "@x/counter";
import { crockford } from "@x/crockford";
import { descendingId, ulid, uuidv7 } from "@x/id/time";
import { base16, base32, base36, base62, createInvlex } from "@x/invlex";
import { BASE64_SORTED, fixedWidth } from "@x/radix";
import { base32hexnopad } from "@x/rfc4648";
import { tupleKey } from "@x/tuple";
import assert from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import { rounds } from "./effort.ts";
import { insertKeys, PATTERNS } from "./key_patterns.ts";
import { seeded } from "./random.ts";
import { compareRows, inRange, someTable } from "./tuples.ts";

const RISING = [
  ...new Set(
    Array.from(
      { length: 400 },
      (_, i) => BigInt(i) + BigInt(Math.floor(1.1 ** i)),
    ),
  ),
];
const FALLING = RISING.toReversed();
const BYTES = RISING.map((value) =>
  Uint8Array.fromHex(value.toString(16).padStart(16, "0"))
);
const WORLD = "09az~é中\ud7fb🌑🌓";
const times = (make) => Array.from({ length: 400 }, () => make());

// Each list is in the order it is meant to have; `true` marks those in one
// case.
const LISTS = [
  ["padded counters", RISING.map((value) => fromNumber(value, 10)), false],
  [
    "inverted counters",
    FALLING.map((value) => invert(fromNumber(value), 10)),
    false,
  ],
  [
    "base 36 counters",
    RISING.map((value) =>
      createCounter({ alphabet: 36 }).fromNumber(value, 11)
    ),
    true,
  ],
  [
    "counters beyond ASCII",
    RISING.map((value) =>
      createCounter({ alphabet: WORLD }).fromNumber(value, 17)
    ),
    false,
  ],
  ...Object.entries({ base16, base32, base36, base62 }).map((
    [name, { encode }],
  ) => [`invlex ${name}`, FALLING.map(encode), name !== "base62"]),
  [
    "invlex beyond ASCII",
    FALLING.map(createInvlex({ alphabet: WORLD }).encode),
    false,
  ],
  [
    "ascending invlex",
    RISING.map(createInvlex({ order: "ascending" }).encode),
    true,
  ],
  ...Object.entries(PATTERNS).map((
    [name, [, place]],
  ) => [`keys inserted ${name}`, insertKeys(keyBetween, place(), 400), true]),
  ...Object.entries(PATTERNS).map(([name, [, place]]) => [
    `fractional keys inserted ${name}`,
    insertKeys(generateKeyBetween, place(), 400),
    false,
  ]),
  [
    "jittered keys",
    insertKeys(
      (a, b) => keyBetween(a, b, { jitter: true }),
      PATTERNS["at random places"][1](),
      400,
    ),
    true,
  ],
  ["ULIDs", times(ulid), true],
  ["UUIDv7s", times(uuidv7), true],
  ["newest-first IDs", times(descendingId).reverse(), true],
  ...[crockford, base32hexnopad].map((
    { name, encode },
  ) => [name, BYTES.map(encode), true]),
  ["fixed-width bytes", BYTES.map(fixedWidth(BASE64_SORTED).encode), false],
];

function sortedBySqlite(keys, collation) {
  using db = new DatabaseSync(":memory:");
  db.exec(`CREATE TABLE items (key TEXT ${collation})`);
  const insert = db.prepare("INSERT INTO items VALUES (?)");
  for (const key of keys.toReversed()) insert.run(key);
  return db.prepare("SELECT key FROM items ORDER BY key").all().map(({ key }) =>
    key
  );
}

for (const [name, keys, oneCase] of LISTS) {
  Deno.test(`${name} come back in order`, async () => {
    assert.deepEqual(keys.toSorted(), keys);
    assert.deepEqual(sortedBySqlite(keys, ""), keys);
    if (oneCase) {
      assert.deepEqual(sortedBySqlite(keys, "COLLATE NOCASE"), keys);
      assert.deepEqual(
        keys.toReversed().sort((a, b) => a.localeCompare(b, "en")),
        keys,
      );
    }
    using kv = await Deno.openKv(":memory:");
    await keys.toReversed().reduce(
      (batch, key) => batch.set([key], null),
      kv.atomic(),
    ).commit();
    assert.deepEqual(
      await Array.fromAsync(kv.list({ prefix: [] }), ({ key }) => key[0]),
      keys,
    );
  });
}

Deno.test("keys in both cases do need a bytewise collation", () => {
  const [, counters] = LISTS[0];
  assert.notDeepEqual(sortedBySqlite(counters, "COLLATE NOCASE"), counters);
});

Deno.test("LIKE finds too much for a tuple's prefix, and its range does not", () => {
  const { encode, prefix, range } = tupleKey(["string", "integer"]);
  using db = new DatabaseSync(":memory:");
  const finds = (test, ...args) =>
    ["ann_lee", "ann-lee"].filter((name) =>
      db.prepare(`SELECT 1 WHERE ? ${test}`).get(encode([name, 1]), ...args)
    );
  assert.equal(finds("LIKE ?", prefix(["ann_lee"]) + "%").length, 2);
  const { start, end } = range(["ann_lee"]);
  assert.deepEqual(finds("BETWEEN ? AND ?", start, end), ["ann_lee"]);
});

Deno.test("ranges and prefixes of tuple keys find the right rows, in order", async () => {
  let found = 0;
  for (let seed = 0; seed < rounds(60); seed++) {
    const { fields, rows, someQuery } = someTable(seeded(seed));
    const { encode, decode, prefix, range } = tupleKey(fields);
    const sorted = rows.toSorted((a, b) => compareRows(fields, a, b))
      .filter((row, i, all) => !i || compareRows(fields, row, all[i - 1]));

    using db = new DatabaseSync(":memory:");
    using kv = await Deno.openKv(":memory:");
    db.exec("CREATE TABLE items (key TEXT PRIMARY KEY)");
    for (const key of rows.map(encode)) {
      db.prepare("INSERT OR IGNORE INTO items VALUES (?)").run(key);
      await kv.set([key], null);
    }
    const select = (where, ...args) =>
      db.prepare(`SELECT key FROM items WHERE ${where} ORDER BY key`)
        .all(...args).map(({ key }) => decode(key));

    for (let query = 0; query < 15; query++) {
      const [first, bounds] = someQuery();
      const { start, end } = range(first, bounds);
      const want = sorted.filter((row) => inRange(row, first, bounds));
      found += want.length;
      assert.deepEqual(select("key >= ? AND key < ?", start, end), want);
      assert.deepEqual(select("key BETWEEN ? AND ?", start, end), want);
      const entries = kv.list({ start: [start], end: [end] });
      assert.deepEqual(
        await Array.fromAsync(entries, ({ key }) => decode(key[0])),
        want,
      );
      assert.deepEqual(
        select("key GLOB ?", prefix(first) + "*"),
        sorted.filter((row) => inRange(row, first, {})),
      );
    }
  }
  assert.ok(found > rounds(1000));
});
