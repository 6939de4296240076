import { type Field, tupleKey } from "@x/tuple";
import charwise from "charwise";
import { contest, randomIntegers } from "../bench/contest.ts";

const WORDS = ["acme", "orders", "eu-west-1", "user_42", "invoice", "v2.1"];
const PHRASES = ["Acme Corp", "docs/guide/intro.md", "Zoë Müller", "a#1"];
const CJK = ["東京都", "株式会社山田", "서울특별시", "北京"];
const NOW = 1766335676000;

const word = (n: number, words = WORDS): string => words[n % words.length];

type Row = (string | number | Date)[];

/** Enters both directions, for rows that `make` builds on random numbers. */
function records(
  name: string,
  fields: Field[],
  make: (n: number) => Row,
  target?: number,
): void {
  const { encode, decode } = tupleKey(fields);
  // charwise has no dates, so it is given their milliseconds ready made.
  const plain = (row: Row): Row =>
    row.map((value) => value instanceof Date ? value.getTime() : value);
  const rows = (): Row[] => randomIntegers(30).map(make);
  // Keys come from a store in one piece, as they do from `JSON.parse`.
  const stored = (key: string): string => JSON.parse(JSON.stringify(key));
  contest({
    name: `tuple, ${name}, encode`,
    target,
    inputs: () => rows().map((row) => [row, plain(row)]),
    ours: (both: Row[]) => encode(both[0]),
    peers: { charwise: (both: Row[]) => charwise.encode(both[1]) },
    gist: (key) => typeof key,
  });
  contest({
    name: `tuple, ${name}, decode`,
    target,
    inputs: () =>
      rows().map((row) =>
        [encode(row), charwise.encode(plain(row))].map(stored)
      ),
    ours: (both: string[]) => decode(both[0]),
    peers: { charwise: (both: string[]) => charwise.decode(both[1]) },
    gist: (row: Row) => plain(row).join(),
  });
}

records(
  "an order",
  ["string", "string", "date", "integer"],
  (n) => ["orders", word(n), new Date(NOW - n), n % 1000],
  1,
);
records(
  "newest first",
  ["string", { type: "date", order: "descending" }, "integer"],
  (n) => [word(n), new Date(NOW - n), n % 1000],
  1,
);
records("floats", ["float", "float"], (n) => [n / 100, -n / 7], 1);
records(
  "plain strings",
  ["string", "string", "string"],
  (n) => [word(n), word(n >> 2), word(n >> 4)],
  1,
);
// charwise copies these strings as they are, where ours are escaped to ASCII.
records(
  "escaped strings",
  ["string", "string", "integer"],
  (n) => [word(n), word(n, PHRASES), n],
  1,
);
records(
  "CJK",
  ["string", "string", "integer"],
  (n) => [word(n), word(n, CJK), n],
  1,
);
