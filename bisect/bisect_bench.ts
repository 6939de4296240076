import { compare } from "@x/bisect";
import { keyBetween } from "@x/bisect/keys";
import { fromNumber } from "@x/counter";
import bisecting from "bisecting-numbers";
import { generateKeyBetween } from "fractional-indexing";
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
