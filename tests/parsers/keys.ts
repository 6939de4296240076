// Ordered keys.

import * as bisect from "@x/bisect";
import { isKey, keyBetween, keysBetween } from "@x/bisect/keys";
import { same } from "../laws.ts";
import { pick } from "../random.ts";
import { type Parser, signed } from "./parser.ts";

export const KEYS: Record<string, Parser> = {
  dotted: {
    sample: (random) => [signed(random), random(9), signed(random)].join("."),
    rewrite(text): string {
      same(
        "between is between",
        bisect.compare(text, bisect.between(text, bisect.inc(text))),
        -1,
      );
      return bisect.dec(bisect.inc(text));
    },
  },
  key: {
    sample: (random) =>
      pick(random, keysBetween("i", "j", 1 + random(300))) +
      keyBetween(null, "0000001").repeat(random(2)),
    rewrite(text): string {
      const [before, after] = [keyBetween(null, text), keyBetween(text, null)];
      const keys = [
        before,
        keyBetween(before, text),
        text,
        keyBetween(text, after),
        after,
      ];
      same(
        "keys ascend",
        `${[...new Set(keys.filter(isKey))].sort()}`,
        `${keys}`,
      );
      return text;
    },
  },
};
