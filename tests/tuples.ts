// Random tables for tuple keys, and what their order and ranges should be,
// worked out from the values alone.

import type { Bounds, Field, FieldType } from "@x/tuple";
import { pick, type Random, someBytes } from "./random.ts";

/** What a field may hold. */
export type Value =
  | string
  | number
  | bigint
  | boolean
  | Date
  | Uint8Array
  | null;

/** A field with all its options. */
export type FullField = Required<Exclude<Field, string>>;

/** Fields, rows of values for them, and queries that often find some. */
export interface Table {
  fields: FullField[];
  rows: Value[][];
  someQuery(): [first: Value[], bounds: Bounds];
}

/** Both ends of each run of escapes, and the plain characters beside them. */
const CHARACTERS = [
  ..."\0\x1f !#$+,-./09:;?@AZ[^_`az{~\x7f\x80é\u0fff\u1000中\ud7ff\ue000\uffff",
  ..."\u{10000}🌓\u{3ffff}\u{40000}\u{10ffff}",
];

/** A number of up to `most` digits, often at the edge of its count of them. */
function someInteger(random: Random, most: number): bigint {
  const power = 10n ** BigInt(random(random(2) ? 3 : most));
  const size = power * BigInt(pick(random, [1, 1, 1 + random(9)])) +
    BigInt(random(3) - 1);
  return random(2) ? size : -size;
}

function someFloat(random: Random): number {
  const size = pick(random, [
    pick(random, [0, 5e-324, 2 ** -1022, 1, 1 + 2 ** -52, 2, Infinity]),
    Number.MAX_VALUE,
    random(1000) / 100,
    (1 + random(2 ** 30) / 2 ** 30) * 2 ** (random(2098) - 1074),
  ]);
  return random(2) ? size : 0 - size;
}

const VALUES: Record<FieldType, (random: Random) => Value> = {
  string(random): string {
    // Few characters at a time, so that strings often start alike.
    const characters = random(2) ? CHARACTERS : "a./";
    return Array.from({ length: random(4) }, () => pick(random, characters))
      .join("");
  },
  integer: (random) =>
    random(9)
      ? Number(someInteger(random, 16))
      : pick(random, [1, -1]) * Number.MAX_SAFE_INTEGER,
  bigint: (random) => someInteger(random, pick(random, [30, 110])),
  float: someFloat,
  date: (random) =>
    new Date(
      random(9)
        ? Number(someInteger(random, 15))
        : pick(random, [8.64e15, -8.64e15]),
    ),
  boolean: (random) => random(2) === 1,
  bytes: (random) => someBytes(random, 3),
};

/** A random value for `field`. */
export function someValue(random: Random, field: FullField): Value {
  return field.nullable && !random(5) ? null : VALUES[field.type](random);
}

/** Every field that there can be. */
export const ALL_FIELDS: FullField[] = (Object.keys(VALUES) as FieldType[])
  .flatMap((type) =>
    (["ascending", "descending"] as const).flatMap((order) =>
      [false, true].map((nullable) => ({ type, order, nullable }))
    )
  );

/** A table of up to 4 fields, whose rows share many of their values. */
export function someTable(random: Random): Table {
  const strings = ALL_FIELDS.filter(({ type }) => type === "string");
  const fields = Array.from(
    { length: 1 + random(4) },
    () => pick(random, random(4) ? ALL_FIELDS : strings),
  );
  const pools = fields.map((field) =>
    Array.from({ length: 2 + random(12) }, () => someValue(random, field))
  );
  const rows = Array.from(
    { length: 24 },
    () => pools.map((pool) => pick(random, pool)),
  );
  const someQuery: Table["someQuery"] = () => {
    const first = pick(random, rows).slice(0, random(fields.length + 1));
    const next = fields[first.length];
    if (!next) return [first, {}];
    const limit = (): Value =>
      random(4) ? pick(random, pools[first.length]) : someValue(random, next);
    if (next.type === "string" && random(2)) {
      const characters = [...limit() as string ?? ""];
      return [first, { startsWith: characters.slice(0, random(3)).join("") }];
    }
    const names = [pick(random, ["gt", "gte"]), pick(random, ["lt", "lte"])];
    const bounds = names.filter(() => random(3)).map((name) => [name, limit()]);
    return [first, Object.fromEntries(bounds)];
  };
  return { fields, rows, someQuery };
}

/** A value as numbers to compare in turn; `null` has none. */
function ranks(value: Value): (number | bigint)[] {
  if (value === null) return [];
  if (value instanceof Uint8Array) return [0, ...value];
  if (typeof value === "string") {
    return [0, ...Array.from(value, (character) => character.codePointAt(0)!)];
  }
  return [typeof value === "bigint" ? value : Number(value)];
}

function compareValues(a: Value, b: Value): number {
  const [left, right] = [ranks(a), ranks(b)];
  for (let i = 0; i < left.length && i < right.length; i++) {
    if (left[i] !== right[i]) return left[i] < right[i] ? -1 : 1;
  }
  return Math.sign(left.length - right.length);
}

/** The order that the keys of two rows should have: -1, 0 or 1. */
export function compareRows(
  fields: FullField[],
  a: Value[],
  b: Value[],
): number {
  for (const [i, { order }] of fields.entries()) {
    const sign = compareValues(a[i], b[i]);
    if (sign) return order === "ascending" ? sign : -sign;
  }
  return 0;
}

/** Whether `row` starts with `first`, and its next value is within `bounds`. */
export function inRange(row: Value[], first: Value[], bounds: Bounds): boolean {
  const next = row[first.length];
  const signs = { gt: [1], gte: [0, 1], lt: [-1], lte: [-1, 0] };
  return first.every((value, i) => !compareValues(value, row[i])) &&
    Object.entries(bounds).every(([name, limit]) =>
      name === "startsWith"
        ? typeof next === "string" && next.startsWith(limit)
        : signs[name as "gt"].includes(compareValues(next, limit))
    );
}
