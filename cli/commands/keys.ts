// `xenc count`, `key` and `invlex`, which print text that sorts in a wanted
// order.

import { keysBetween } from "@x/bisect/keys";
import { createCounter } from "@x/counter";
import { createInvlex } from "@x/invlex";
import { integerCodec } from "@x/radix";
import { alphabetOf } from "./alphabet.ts";

/** The options of `xenc count`. */
export interface CountOptions {
  after?: string;
  count: number;
  pad?: number;
  bijective?: boolean;
  alphabet: string;
}

/** The lines of `xenc count`. */
export function* counters(
  { after, count, pad, bijective, alphabet }: CountOptions,
): Generator<string> {
  const { inc } = createCounter({ alphabet: alphabetOf(alphabet), bijective });
  let counter = after;
  for (let i = 0; i < count; i++) {
    counter = inc(counter, pad);
    yield counter;
  }
}

/** The options of `xenc key`. */
export interface KeyOptions {
  after?: string;
  before?: string;
  count: number;
  jitter?: boolean;
}

/** The lines of `xenc key`. */
export function keys({ after, before, count, jitter }: KeyOptions): string[] {
  return keysBetween(after, before, count, { jitter });
}

/** The line of `xenc invlex`: the key for a value, or the value of a key. */
export function invlex(
  value: string,
  { decode, base }: { decode?: boolean; base: string },
): string {
  const codec = createInvlex({ alphabet: alphabetOf(base) });
  return decode
    ? String(codec.decodeBigInt(value))
    : codec.encode(integerCodec(10).decodeBigInt(value));
}
