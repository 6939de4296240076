// @ts-nocheck: tests need no types.
import { parseUuid } from "@x/id";
import * as names from "@x/id/name";
import fc from "fast-check";
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import * as uuid from "uuid";
import { rounds } from "../tests/effort.ts";

const { NAMESPACE_DNS, uuidv5 } = names;

Deno.test("each namespace is that of RFC 9562", () => {
  // As Python's uuid.uuid5 gives them.
  for (
    const [namespace, want] of [
      ["NAMESPACE_DNS", "746f4b90-23d9-561a-8215-09fd380eccee"],
      ["NAMESPACE_URL", "56f5651f-3580-58d5-9408-717f23f9bf9a"],
      ["NAMESPACE_OID", "c53b7bd0-9052-53dc-9086-e472f7d96733"],
      ["NAMESPACE_X500", "1e6dba1e-dceb-57f9-92be-deecb1025618"],
    ]
  ) assert.equal(uuidv5("shop.example", names[namespace]), want);
});

Deno.test("uuidv5 agrees with uuid, for text and for bytes", () => {
  const name = fc.oneof(
    fc.string({ unit: "binary", size: "medium" }),
    fc.uint8Array({ size: "medium" }),
  );
  fc.assert(
    fc.property(name, fc.uuid(), (name, namespace) => {
      const want = uuid.v5(name, namespace);
      assert.equal(uuidv5(name, namespace.toUpperCase()), want);
      assert.equal(uuidv5(name, parseUuid(namespace)), want);
    }),
    { seed: 1, numRuns: rounds(800) },
  );
});

Deno.test("a name is any bytes, and a namespace only a UUID", () => {
  for (
    const name of [
      [104, 105],
      Uint8Array.of(0, 104, 105).subarray(1),
      ...runInNewContext("const a = Uint8Array.of(104, 105); [a, a.buffer]"),
    ]
  ) assert.equal(uuidv5(name, NAMESPACE_DNS), uuid.v5("hi", uuid.v5.DNS));
  assert.throws(() => uuidv5(NAMESPACE_DNS, "shop.example"), names.DecodeError);
  assert.throws(() => uuidv5("hi", new Uint8Array(15)), RangeError);
  assert.throws(() => uuidv5("\ud83d", NAMESPACE_DNS), RangeError);
  assert.throws(() => uuidv5("hi"), TypeError);
  assert.throws(() => uuidv5(1, NAMESPACE_DNS), TypeError);
});
