// @ts-nocheck: tests need no types.
import { discardRandomPool, formatUuid, parseUuid, shortenUuid } from "@x/id";
import * as ids from "@x/id/time";
import assert from "node:assert/strict";
import * as uuid from "uuid";
import { atTime, cycle, withRandom } from "../tests/doubles.ts";
import { rounds } from "../tests/effort.ts";
import { seeded } from "../tests/random.ts";
import { fromHex, testVectors } from "../tests/vectors.ts";

const {
  descendingId,
  invertUlid,
  timeOf,
  timeRange,
  typeid,
  ulid,
  ulidToUuid,
  uuidv7,
} = ids;

// A sequence remembers its latest time, so each test that sets the clock starts
// later.
let epoch = 2 ** 46;
const later = () => epoch += 1e6;

testVectors("ulid", {
  generate: (time, bytes) =>
    withRandom(cycle(fromHex(bytes)), () => ulid(time)),
  monotonic(times, draws) {
    const start = later();
    const made = withRandom(
      cycle(fromHex(draws.join(""))),
      () => times.map((time) => atTime(start + time, ulid)),
    );
    return made.map((id) =>
      ulid(timeOf(id) - start).slice(0, 10) + id.slice(10)
    );
  },
  time: timeOf,
  toUuid: ulidToUuid,
  fromUuid: ids.uuidToUlid,
  isValid(text) {
    try {
      return Boolean(ulidToUuid(text));
    } catch (error) {
      return !(error instanceof ids.DecodeError);
    }
  },
});

testVectors("uuidv7", {
  generate: (time, bytes) =>
    withRandom(cycle(fromHex(bytes)), () => uuidv7(time)),
  parse: (text) => shortenUuid(text, 16),
  time: timeOf,
  toTypeid: ids.formatTypeid,
  fromTypeid: (text) => Object.values(ids.parseTypeid(text)),
});

Deno.test("IDs stay in order while the clock stands still or steps back", () => {
  for (
    const make of [
      ulid,
      uuidv7,
      () => typeid("a"),
      () => invertUlid(descendingId()),
    ]
  ) {
    const start = later();
    const made = [5, 5, 0, 6, 3].flatMap((time) =>
      atTime(start + time, () => Array.from({ length: 600 }, () => make()))
    );
    assert.deepEqual([...new Set(made)].sort(), made);
    assert.deepEqual([...new Set(made.map((id) => timeOf(id) - start))], [
      5,
      6,
    ]);
  }
});

Deno.test("a given time leaves the sequence alone", () => {
  for (const make of [ulid, uuidv7, (time) => typeid("a", { time })]) {
    const now = later();
    const first = atTime(now, make);
    assert.equal(timeOf(make(new Date(now + 9))), now + 9);
    const second = atTime(now, make);
    assert.ok(first < second && timeOf(second) === now);
  }
});

Deno.test("a full millisecond refuses a ULID, and moves a UUIDv7 on", () => {
  const now = later();
  withRandom(() => 255, () => {
    const full = atTime(now, ulid);
    for (let i = 0; i < 2; i++) {
      assert.throws(() => atTime(now, ulid), RangeError);
    }
    assert.ok(atTime(now + 1, ulid) > full);
    assert.deepEqual([1, 2, 3].map(() => timeOf(atTime(now, uuidv7)) - now), [
      0,
      1,
      2,
    ]);
  });
});

Deno.test("a UUIDv7's counter carries over the variant bits", () => {
  const now = later();
  const made = withRandom(
    cycle(fromHex("0000ffffffff00000000")),
    () => [atTime(now, uuidv7), atTime(now, uuidv7)],
  );
  assert.deepEqual(made.map((id) => id.slice(14)), [
    "7000-bfff-ffff00000000",
    "7001-8000-00000000ffff",
  ]);
});

Deno.test("a source that throws does not break the order", () => {
  for (const make of [ulid, uuidv7]) {
    const now = later();
    const first = atTime(now, make);
    assert.throws(
      () =>
        withRandom(
          () => assert.fail("no entropy"),
          () => atTime(now + 1, make),
        ),
      /no entropy/,
    );
    assert.ok(atTime(now, make) > first);
  }
});

Deno.test("the copies of a snapshot part ways, though their clock is behind", () => {
  for (const make of [ulid, uuidv7, () => invertUlid(descendingId())]) {
    const [first, second] = [1, 2].map((byte) => {
      // Both copies hold the same last ID, but for its time.
      const now = later();
      const last = withRandom(() => 7, () => atTime(now, make));
      const next = withRandom(() => byte, () => {
        discardRandomPool();
        return atTime(now - 5000, () => [make(), make()]);
      });
      assert.ok(last < next[0] && next[0] < next[1]);
      assert.equal(timeOf(next[1]), now);
      return parseUuid(make === uuidv7 ? next[1] : ulidToUuid(next[1]));
    });
    for (let at = 8; at < 16; at++) assert.notEqual(first[at], second[at]);
  }
});

Deno.test("IDs stay in order, and near the clock, however often the pool is discarded", () => {
  for (const make of [ulid, uuidv7]) {
    for (const [byte, drift] of [[0, 0], [255, 19]]) {
      const now = later();
      const made = Array.from(
        { length: 20 },
        () => withRandom(() => byte, () => atTime(now, make)),
      );
      assert.deepEqual([...new Set(made)].sort(), made);
      // Only a counter that is full moves the time on.
      assert.equal(timeOf(made.at(-1)) - now, drift);
    }
  }
});

Deno.test("a newest-first ID is a ULID with every bit inverted", () => {
  assert.equal(
    invertUlid("01ARYZ6S41TSV4RRFFQ69G5FAV"),
    "7YN710S6VY564V77GG8SPFTGN4",
  );
  assert.equal(
    withRandom(() => 0, () => descendingId(1)),
    "7ZZZZZZZZYZZZZZZZZZZZZZZZZ",
  );
  assert.equal(
    ids.uuidToUlid("00000000-0000-0000-0000-000000000001"),
    "0".repeat(25) + "1",
  );
});

Deno.test("a range holds all IDs of its times", () => {
  assert.deepEqual(timeRange("ulid", 1), {
    min: "00000000010000000000000000",
    max: "0000000001ZZZZZZZZZZZZZZZZ",
  });
  assert.deepEqual(timeRange("uuidv7", 1, new Date(2)), {
    min: "00000000-0001-7000-8000-000000000000",
    max: "00000000-0002-7fff-bfff-ffffffffffff",
  });
  for (const args of [["ulid", 2, 1], ["uuid", 1], ["ulid", new Date(NaN)]]) {
    assert.throws(() => timeRange(...args), RangeError);
  }
});

Deno.test("bad IDs are refused, and not quoted", () => {
  const version4 = ids.formatTypeid(
    "user",
    "919108f7-52d1-4320-9bac-f847db4148a8",
  );
  for (
    const [id, code, index] of [
      [version4, "prefix"],
      ["User_" + "0".repeat(26), "prefix", 0],
      ["user_" + "0".repeat(25) + "u", "character", 30],
      ["8".repeat(26), "overflow", 0],
    ]
  ) {
    assert.throws(
      () => timeOf(id),
      (error) =>
        error.code === code && error.index === index &&
        !error.message.includes(id.slice(-6)),
    );
  }
  assert.throws(() => typeid(1), TypeError);
  assert.throws(() => ulid("1"), TypeError);
});

Deno.test("timeOf reads versions 1 and 6, as uuid writes them", () => {
  for (
    const [id, time] of [
      // RFC 9562, appendix A.
      ["c232ab00-9414-11ec-b3c8-9f6bdeced846", 1645557742000],
      ["1EC9414C-232A-6B00-B3C8-9F6BDECED846", 1645557742000],
      ["00000000-0000-1000-8000-000000000000", Date.UTC(1582, 9, 15)],
      ["13813fff-1dd2-11b2-8000-000000000000", -1], // 100 ns before 1970
      ["ffffffff-ffff-6fff-bfff-ffffffffffff", 103072857660684],
    ]
  ) assert.equal(timeOf(id), time);
  const random = seeded(1);
  for (let round = 0; round < rounds(2000); round++) {
    const msecs = random(2 ** 22) * 2 ** 20 + random(2 ** 20);
    const nsecs = round % 2 ? 9999 : random(10_000);
    for (const make of [uuid.v1, uuid.v6, uuid.v7]) {
      const id = make({ msecs, nsecs });
      assert.equal(timeOf(id), msecs, id);
      assert.equal(timeOf(ids.formatTypeid("user", id)), msecs, id);
    }
  }
});

Deno.test("no other version or variant has a time", () => {
  for (const version of "0123456789abcdef") {
    for (const variant of "078bcf") {
      const id = `01563df3-6481-${version}676-${variant}c61-efb99302bd5b`;
      if (/[167][8b]/.test(version + variant)) continue;
      assert.throws(() => timeOf(id), { code: "prefix", advice: /uuidToUlid/ });
    }
  }
});

Deno.test("a ULID whose bits spell version 1 or 6 is not given their time", () => {
  for (const third of ["1000", "1676", "1fff", "6000", "61e0", "6fff"]) {
    const id = `01563df3-6481-${third}-8c61-efb99302bd5b`;
    assert.throws(() => timeOf(id), { code: "prefix", advice: /uuidToUlid/ });
  }
  // The low bits of a true version 1 may look like a ULID's time.
  assert.equal(timeOf("01563df3-9414-11ec-b3c8-9f6bdeced846"), 1645557418432);
});

Deno.test("a key that forEach passes is no option", () => {
  const found = [];
  const collect = (read) => (...args) => found.push(read(...args));
  new Map([["key", parseUuid(uuid.MAX)]]).forEach(collect(formatUuid));
  new Set(["user"]).forEach(collect(typeid));
  new Set([found[1]]).forEach(collect(ids.parseTypeid));
  assert.deepEqual([found[0], found[2].prefix], [uuid.MAX, "user"]);
});

Deno.test("a TypeID carries a given time, in a UUIDv7", () => {
  for (const time of [0, 1645557742000, new Date(5)]) {
    const { uuid: text } = ids.parseTypeid(typeid("user", { time }));
    assert.deepEqual([uuid.version(text), timeOf(text)], [7, Number(time)]);
  }
  assert.throws(() => typeid("user", { time: -1 }), RangeError);
  for (const bare of [1645557742000, new Date(), "2022-02-22"]) {
    assert.throws(() => typeid("user", bare), /^TypeError.*{ time }/);
  }
});

Deno.test("parseTypeid holds a TypeID to the prefix that is expected", () => {
  const prefixes = ["", "user", "use", "user_a"];
  for (const { prefix, uuid } of prefixes.map(typeid).map(ids.parseTypeid)) {
    assert.ok(timeOf(uuid) > 1e12, "the index of map is no time");
    const text = ids.formatTypeid(prefix, uuid);
    for (const expected of prefixes) {
      const parse = () => ids.parseTypeid(text, { prefix: expected });
      if (expected === prefix) assert.deepEqual(parse(), { prefix, uuid });
      else assert.throws(parse, { code: "prefix", index: 0 });
    }
    assert.throws(() => ids.parseTypeid(text, { prefix: "user_" }), RangeError);
    assert.throws(() => ids.parseTypeid(text, { prefix: null }), TypeError);
    assert.throws(() => ids.parseTypeid(text, "user"), TypeError);
  }
});

Deno.test("a Date's own time is read, whatever its getTime says", () => {
  const date = Object.assign(new Date(1000), { getTime: () => 2000 });
  assert.equal(timeOf(ulid(date)), 1000);
});
