// What the compiler must infer and refuse for tuple keys. This file is checked,
// by `deno task check`, and never run. It needs no more than TypeScript 4.9.

import { type Bytes, type Field, type TupleKey, tupleKey } from "@x/tuple";

/** Unlike assignment, this tells `any` and wider types from the right one. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends
  (<T>() => T extends B ? 1 : 2) ? true
  : false;

declare function typeOf<Got>(value: Got): {
  is<Want>(proof: Same<Got, Want>): void;
};

declare const key: string;
declare const now: Date;

const orders = tupleKey(
  ["string", { type: "date", order: "descending" }, "integer"],
  { maxLength: 512 },
);
typeOf(orders.decode(key)).is<[string, Date, number]>(true);
typeOf(orders.tryDecode(key)).is<[string, Date, number] | undefined>(true);
// @ts-expect-error: the proof itself can fail
typeOf(orders.decode(key)).is<[string, Date, bigint]>(true);

orders.encode(["acme", now, 17]);
orders.encode(["acme", now, BigInt(17)] as const);
orders.encode(orders.decode(key));
// @ts-expect-error: too few
orders.encode(["acme", now]);
// @ts-expect-error: too many
orders.encode(["acme", now, 17, 18]);
// @ts-expect-error: a string is no date
orders.encode(["acme", "2025", 17]);
// @ts-expect-error: not nullable
orders.encode([null, now, 17]);

orders.prefix([]);
orders.prefix(["acme"]);
orders.prefix(["acme", now, 17]);
// @ts-expect-error: the first value is a string
orders.prefix([now]);
// @ts-expect-error: a value cannot be skipped
orders.prefix([undefined, now]);
// @ts-expect-error: too many
orders.prefix(["acme", now, 17, 18]);

orders.range([]);
orders.range([], { startsWith: "ac" });
orders.range(["acme"], { gte: now, lt: now });
orders.range(["acme", now], { gt: 17 });
orders.range(["acme", now, 17]);
// @ts-expect-error: the next field is a date
orders.range(["acme"], { gte: 17 });
// @ts-expect-error: only for strings
orders.range(["acme"], { startsWith: "2025" });
// @ts-expect-error: no field is left
orders.range(["acme", now, 17], { gt: 1 });
// @ts-expect-error: no such bound
orders.range(["acme"], { from: now });

declare const maybe: boolean;
const rest = tupleKey([
  "bigint",
  { type: "float", nullable: true },
  { type: "boolean", nullable: false },
  { type: "bytes", order: "ascending", nullable: maybe },
]);
typeOf(rest.decode(key)).is<[bigint, number | null, boolean, Bytes | null]>(
  true,
);
rest.encode([1, null, true, [1, 2]]);
rest.range([1], { gt: null });

const FIELDS = ["string", { type: "integer", nullable: true }] as const;
typeOf(tupleKey(FIELDS).decode(key)).is<[string, number | null]>(true);

// Fields that are known only at run time take any value, in any count.
declare const chosen: Field[];
const any: TupleKey = tupleKey(chosen);
any.encode(["acme", now, null]);
any.range(["acme"], { gte: now });
typeOf(any.decode(key)).is<
  (string | number | bigint | boolean | Date | Bytes | null)[]
>(true);

// @ts-expect-error: no such type
tupleKey(["text"]);
// @ts-expect-error: no such order
tupleKey([{ type: "date", order: "desc" }]);
