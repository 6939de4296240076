// Ordered keys.

import * as bisect from "@x/bisect";
import * as fractional from "@x/bisect/fractional";
import { isKey, keyBetween, keysBetween, repairKeys } from "@x/bisect/keys";
import { tupleKey } from "@x/tuple";
import { same } from "../laws.ts";
import { pick } from "../random.ts";
import { ALL_FIELDS, type FullField, someValue } from "../tuples.ts";
import { natural, type Parser, signed } from "./parser.ts";

function tuples(fields: FullField[]): Parser {
  const { encode, decode, isValid } = tupleKey(fields);
  return {
    sample: (random) => encode(fields.map((field) => someValue(random, field))),
    rewrite(text): string {
      const valid = isValid(text);
      const values = decode(text);
      same("isValid agrees with decode", valid, true);
      return encode(values);
    },
    strict: true,
  };
}

function checkAscending(
  keys: string[],
  isSound: (key: string) => boolean,
): void {
  same(
    "keys ascend",
    `${[...new Set(keys.filter(isSound))].sort()}`,
    `${keys}`,
  );
}

/** A list of keys with commas between. Any text at all can be repaired. */
function repairs(
  repair: (keys: string[]) => string[],
  isSound: (key: string) => boolean,
  fresh: (count: number) => string[],
): Parser {
  return {
    sample: (random) => fresh(1 + random(20)).join(),
    rewrite(text): string {
      const keys = repair(text.split(","));
      checkAscending(keys, isSound);
      return keys.join();
    },
  };
}

const { generateKeyBetween, generateNKeysBetween } = fractional;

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
      checkAscending(keys, isKey);
      return text;
    },
  },
  "fractional key": {
    sample: (random) =>
      pick(random, generateNKeysBetween("Zy", "b01", 1 + random(300))) +
      pick(random, ["", "", "0", "001", "zzz"]),
    rewrite(text): string {
      const before = generateKeyBetween(null, text);
      const after = generateKeyBetween(text, null);
      const keys = [
        before,
        generateKeyBetween(before, text),
        text,
        generateKeyBetween(text, after),
        after,
      ];
      checkAscending(keys, fractional.isKey);
      return text;
    },
  },
  "jittered key": {
    sample: (random) =>
      `i0${natural(random, 31).toString(36).padStart(6, "0")}i`,
    rewrite(text): string {
      const after = keyBetween(text, null);
      const keys = [text, keyBetween(text, after, { jitter: true }), after];
      checkAscending(keys, isKey);
      return text;
    },
  },
  "list of keys": repairs(
    repairKeys,
    isKey,
    (count) => keysBetween("i", "q0", count),
  ),
  "list of fractional keys": repairs(
    fractional.repairKeys,
    fractional.isKey,
    (count) => generateNKeysBetween("Zx", "a3", count),
  ),
  // One field at a time, so that a change seldom spoils more than its value.
  ...Object.fromEntries(
    ALL_FIELDS.filter(({ nullable }) => nullable).map((field) => [
      `tuple of ${field.order} ${field.type}`,
      tuples([field]),
    ]),
  ),
  "tuple of all fields": tuples(ALL_FIELDS.filter(({ nullable }) => !nullable)),
};
