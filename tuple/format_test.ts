// @ts-nocheck: tests need no types.
// The test values of docs/tuple-format.md, and each error.

import { DecodeError, tupleKey } from "@x/tuple";
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { read } from "../scripts/workspace.ts";

const down = (type) => ({ type, order: "descending" });

/** The rows of the table under `heading`, as the text of their cells. */
function specified(heading) {
  const [, section] = read("docs/tuple-format.md").split(`### ${heading}\n`);
  const rows = section.split("\n#")[0].match(/^\|.*/gm).slice(2);
  return rows.map((row) =>
    row.split(/(?<!\\)\|/).slice(1, -1).map((cell) =>
      cell.trim().replaceAll("`", "").replaceAll("\\|", "|")
    )
  );
}

const PARSE = {
  string: JSON.parse,
  integer: Number,
  bigint: BigInt,
  float: Number,
  date: (text) => new Date(text),
  boolean: JSON.parse,
  bytes: (text) => Uint8Array.from(JSON.parse(text)),
};

Deno.test("keys are the test values of the specification", () => {
  const types = new Set();
  for (const [type, text, ...keys] of specified("Values")) {
    const value = text === "null" ? null : PARSE[type](text);
    types.add(type);
    ["ascending", "descending"].forEach((order, i) => {
      const { encode, decode } = tupleKey([{ type, order, nullable: true }]);
      assert.equal(encode([value]), keys[i]);
      assert.deepEqual(decode(keys[i]), [value]);
      if (value !== null) {
        assert.equal(tupleKey([{ type, order }]).encode([value]), keys[i]);
      }
    });
  }
  assert.deepEqual([...types], Object.keys(PARSE));
});

Deno.test("ranges are the test values of the specification", () => {
  const rows = specified("Bounds");
  assert.ok(rows.length > 5);
  for (const [order, bounds, start, end] of rows) {
    const { range } = tupleKey(["string", {
      type: "string",
      order,
      nullable: true,
    }]);
    assert.deepEqual(range(["p"], JSON.parse(bounds)), { start, end });
  }
});

Deno.test("a usual key is short and readable", () => {
  const { encode } = tupleKey(["string", "string", "date", "integer"]);
  assert.equal(
    encode(["orders", "acme", new Date(1766335676000), 17]),
    "orders!acme!m1766335676000!b17!",
  );
});

Deno.test("values that are the same have the same key", () => {
  for (const order of ["ascending", "descending"]) {
    const key = (type, value) => tupleKey([{ type, order }]).encode([value]);
    for (const value of [0, -0, 17, -(2 ** 53 - 1)]) {
      const want = key("bigint", BigInt(value));
      assert.equal(key("integer", value), want);
      assert.equal(key("integer", BigInt(value)), want);
      assert.equal(key("bigint", value), want);
    }
    assert.equal(key("float", -0), key("float", 0));
    assert.equal(
      key("date", runInNewContext("new Date(17)")),
      key("integer", 17),
    );
    for (
      const bytes of [
        "é",
        Uint8Array.of(0xc3, 0xa9).buffer,
        new DataView(Uint8Array.of(0, 0xc3, 0xa9).buffer, 1),
      ]
    ) assert.equal(key("bytes", bytes), key("bytes", [0xc3, 0xa9]));
  }
});

Deno.test("a bad value gets an error that names its field", () => {
  for (
    const [type, wrongTypes, badValues] of [
      ["string", [1, ["a"]], ["\ud83d", "a\udc00b", "\udc00\ud83d"]],
      ["integer", ["1"], [1.5, NaN, 2 ** 53, 2n ** 53n, -(2n ** 53n)]],
      ["bigint", ["1"], [1.5, 2 ** 53]],
      ["float", ["1", 1n], [NaN]],
      ["date", [1, "2025-01-01", {}, { getTime: 1 }], [new Date(NaN)]],
      ["boolean", [0, "true"], []],
      ["bytes", [1, {}], [[256], "\ud83d"]],
    ]
  ) {
    const { encode, prefix, range } = tupleKey(["string", type]);
    const uses = [
      encode,
      prefix,
      range,
      ([first, lt]) => range([first], { lt }),
    ];
    const refuses = (value, name, uses) => {
      for (const use of uses) {
        assert.throws(() => use(["a", value]), { name, message: /field 1 / });
      }
    };
    for (const value of [...wrongTypes, null]) {
      refuses(value, "TypeError", uses);
    }
    for (const value of badValues) refuses(value, "RangeError", uses);
    refuses(undefined, "TypeError", uses.slice(0, 3));
  }
});

Deno.test("a wrong count of values names the first field that is missing or extra", () => {
  const { encode, prefix, range } = tupleKey(["string", "integer"]);
  assert.throws(() => encode(["a"]), /^TypeError.*field 1 /);
  for (const use of [encode, prefix, range]) {
    assert.throws(() => use(["a", 1, 2]), /^TypeError.*field 2 /);
    assert.throws(() => use("ab"), TypeError);
  }
});

Deno.test("bad fields and options are refused", () => {
  for (
    const field of [
      "text",
      "toString",
      {},
      { type: "date", order: "desc" },
      { type: "date", descending: true },
      { type: "date", nullable: "yes" },
    ]
  ) assert.throws(() => tupleKey(["string", field]), /^RangeError.*field 1 /);
  for (const field of [1, null, undefined]) {
    assert.throws(() => tupleKey(["string", field]), /^TypeError.*field 1 /);
  }
  assert.throws(() => tupleKey("string"), TypeError);
  assert.throws(() => tupleKey([]), RangeError);
  assert.throws(() => tupleKey(["string"], 512), TypeError);
  for (const maxLength of [0, 1.5, NaN, "9"]) {
    assert.throws(() => tupleKey(["string"], { maxLength }), /maxLength/);
  }
});

Deno.test("a later change to the fields changes no key", () => {
  const fields = [{ type: "integer" }];
  const { encode } = tupleKey(fields);
  fields[0].order = "descending";
  fields.push("string");
  assert.equal(encode([1]), "a1!");
});

Deno.test("bad bounds are refused, and undefined ones are left out", () => {
  const { range } = tupleKey(["string", "integer"]);
  for (
    const [first, bounds] of [
      [[], { gt: "a", gte: "a" }],
      [[], { lt: "a", lte: "a" }],
      [[], { startsWith: "a", lt: "b" }],
      [[], { startsWith: "\ud83d" }],
      [[], { from: "a" }],
      [["a"], { startsWith: "1" }],
      [["a", 1], { gt: 1 }],
    ]
  ) assert.throws(() => range(first, bounds), RangeError);
  assert.throws(() => range([], "a"), TypeError);
  assert.throws(() => range([], { startsWith: null }), TypeError);
  assert.deepEqual(
    range([], { gt: undefined, gte: "a" }),
    range([], { gte: "a" }),
  );
});

Deno.test("a key may reach maxLength, and not pass it", () => {
  const tooLong = { name: "RangeError", message: /limit of \d+ .*maxLength/ };
  const { encode, decode, tryDecode, isValid, prefix, range } = tupleKey([
    "string",
  ]);
  assert.equal(decode(encode(["a".repeat(1023)]))[0].length, 1023);
  for (const value of ["a".repeat(1024), "中".repeat(256)]) {
    assert.throws(() => encode([value]), tooLong);
    assert.throws(() => prefix([value]), tooLong);
    assert.throws(() => range([], { startsWith: value }), tooLong);
  }
  const key = tupleKey(["string"], { maxLength: Infinity }).encode([
    "a".repeat(1024),
  ]);
  assert.throws(() => decode(key), tooLong);
  assert.deepEqual([tryDecode(key), isValid(key)], [undefined, false]);
  const big = tupleKey(["bigint"], { maxLength: 1000 });
  assert.equal(big.encode([1n - 10n ** 994n]).length, 1000);
  assert.throws(() => big.encode([10n ** 994n]), tooLong);

  // Each would get another error, or take seconds, if it were worked on.
  for (
    const [type, value] of [
      ["string", "\ud83d".repeat(2000)],
      ["bytes", new Array(2000).fill(256)],
      ["bytes", new ArrayBuffer(2 ** 29)],
      ["bigint", 1n << 2n ** 28n],
    ]
  ) assert.throws(() => tupleKey([type]).encode([value]), tooLong);
});

Deno.test("text that is no key is refused with its kind and place", () => {
  for (
    const [field, text, code, index] of [
      ["string", "", "length", 2],
      ["string", "ab", "length", 4],
      ["string", "a!b!", "length", 4],
      ["string", "a b", "character", 3],
      ["string", "aé!", "character", 3],
      ["string", "!", "character", 2],
      ["string", "a$!", "character", 2],
      ["string", "|-a!", "character", 2],
      ["string", "}CV-!", "character", 2],
      ["string", "}~3F--!", "character", 2],
      [down("string"), "ab!", "character", 2],
      [down("string"), "a*~!", "character", 3],
      ["integer", "b07!", "character", 2],
      ["integer", "b-1!", "character", 2],
      ["integer", "c17!", "character", 2],
      ["integer", "Z9!", "character", 2],
      ["integer", "p9007199254740992!", "overflow", 2],
      ["bigint", "za17!", "character", 2],
      ["float", "80!", "character", 2],
      ["float", "fff8!", "character", 2],
      ["float", "000f!", "character", 2],
      ["date", "p8640000000000001!", "character", 2],
      ["boolean", "T!", "character", 2],
      ["bytes", "abc!", "character", 2],
      ["bytes", "AB!", "character", 2],
    ]
  ) {
    const { decode, tryDecode, isValid } = tupleKey(["string", field]);
    const key = "p!" + text;
    assert.throws(() => decode(key), DecodeError, key);
    assert.throws(() => decode(key), { code, index }, key);
    assert.deepEqual([tryDecode(key), isValid(key)], [undefined, false]);
  }
  const { decode, tryDecode, isValid } = tupleKey(["string", down("date")]);
  assert.throws(() => decode("p!x!"), {
    message:
      "Cannot decode field 1 of a tuple key: no descending date has the text at index 2",
  });
  for (const use of [decode, tryDecode, isValid]) {
    assert.throws(() => use(1), TypeError);
  }
});
