import { compare } from "@x/bisect";
import * as fractional from "@x/bisect/fractional";
import { keyBetween } from "@x/bisect/keys";
import { fromNumber } from "@x/counter";
import bisecting from "bisecting-numbers";
import { generateKeyBetween, generateNKeysBetween } from "fractional-indexing";
import { contest, randomIntegers } from "../bench/contest.ts";
import { insertKeys, PATTERNS } from "../tests/key_patterns.ts";

const original = bisecting();

contest({
  name: "bisect compare",
  target: 10,
  // Neighbours in a list: alike up to the last of three segments.
  inputs: () =>
    randomIntegers(16).map((value, i, all) =>
      [1, 2].map((back) =>
        [i, value, all.at(i - back)].map((segment) => fromNumber(segment)).join(
          ".",
        )
      )
    ),
  ours: ([a, b]) => compare(a, b),
  peers: { "bisecting-numbers": ([a, b]) => original.compare(a, b) },
});

// The two formats differ, so each has its own list, made by the same inserts.
for (const pattern of ["at the end", "at random places"]) {
  contest({
    name: `keyBetween, ${pattern}`,
    target: 1,
    inputs() {
      const lists = [keyBetween, generateKeyBetween].map((between) =>
        insertKeys(between, PATTERNS[pattern][1](), 1000)
      );
      return lists[0].map((_, i) =>
        lists.flatMap((
          keys,
        ) => [keys[i], pattern === "at the end" ? null : keys[i + 1] ?? null])
      );
    },
    ours: (bounds) => keyBetween(bounds[0], bounds[1]),
    peers: {
      "fractional-indexing": (bounds) =>
        generateKeyBetween(bounds[2], bounds[3]),
    },
    gist: (key) => typeof key,
  });
}

// Both get the bounds that the original met in making a list, long ones too.
for (const [pattern, [, place]] of Object.entries(PATTERNS)) {
  contest({
    name: `generateKeyBetween, ${pattern}`,
    target: 1,
    inputs() {
      const bounds: (string | null)[][] = [];
      const record = (a: string | null, b: string | null): string => {
        bounds.push([a, b]);
        return generateKeyBetween(a, b);
      };
      insertKeys(record, place(), 1000);
      // Keys come from a store in one piece, as they do from `JSON.parse`.
      return JSON.parse(JSON.stringify(bounds));
    },
    ours: ([a, b]) => fractional.generateKeyBetween(a, b),
    peers: { "fractional-indexing": ([a, b]) => generateKeyBetween(a, b) },
    gist: (key) => typeof key,
  });
}

contest({
  name: "generateNKeysBetween, 20 keys",
  target: 1,
  inputs: () =>
    generateNKeysBetween("a0", "a1", 40).map((
      key,
      i,
      keys,
    ) => [key, keys[i + 1] ?? null]),
  ours: ([a, b]) => fractional.generateNKeysBetween(a, b, 20),
  peers: { "fractional-indexing": ([a, b]) => generateNKeysBetween(a, b, 20) },
});
