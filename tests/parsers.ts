// Everything that reads text or bytes and is no byte codec, for the fuzzer.

import { DecodeError } from "@x/radix";
import { same } from "./laws.ts";
import { IDS } from "./parsers/ids.ts";
import { KEYS } from "./parsers/keys.ts";
import { NUMBERS } from "./parsers/numbers.ts";
import { PREFIXED } from "./parsers/prefixed.ts";
import { mutate, type Random } from "./random.ts";

const PARSERS = { ...NUMBERS, ...KEYS, ...PREFIXED, ...IDS };

/** Holds each parser to its laws for one sample, and for a mutation of it. */
export function tryParsers(random: Random): void {
  for (const [name, { sample, rewrite, strict }] of Object.entries(PARSERS)) {
    const sound = sample(random);
    same(`${name} reads what it writes`, rewrite(sound), sound);
    const text = mutate(random, sound, sound || "0");
    let plain: string;
    try {
      plain = rewrite(text);
    } catch (error) {
      const ours = error instanceof DecodeError ||
        error instanceof RangeError &&
          /^Cannot (de|en)code/.test(error.message);
      const index = (error as DecodeError).index ?? 0;
      if (ours && index >= 0 && index <= text.length) continue;
      throw new Error(`${name}, text ${JSON.stringify(text)}`, {
        cause: error,
      });
    }
    same(
      `${name} rewrites ${JSON.stringify(text)} for good`,
      strict ? text : rewrite(plain),
      plain,
    );
  }
}
