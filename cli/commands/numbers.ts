// `xenc convert`, `count`, `key` and `invlex`: the lines that each prints.

import { keysBetween } from "@x/bisect/keys";
import { createCounter } from "@x/counter";
import { createInvlex } from "@x/invlex";
import { convert, integerCodec } from "@x/radix";
import { alphabetOf } from "./alphabet.ts";
import { MAX_BYTES } from "./formats.ts";

export function converted(
  value: string,
  { from, to }: { from: string; to: string },
): string[] {
  return [
    convert(value, alphabetOf(from), alphabetOf(to), { maxBytes: MAX_BYTES }),
  ];
}

export interface CountOptions {
  after?: string;
  count: number;
  pad?: number;
  bijective?: boolean;
  alphabet: string;
}

export function* counters(
  { after, count, pad, bijective, alphabet }: CountOptions,
): Generator<string> {
  const { inc } = createCounter({ alphabet: alphabetOf(alphabet), bijective });
  for (let i = 0; i < count; i++) yield after = inc(after, pad);
}

export interface KeyOptions {
  after?: string;
  before?: string;
  count: number;
  jitter?: boolean;
}

export function keys({ after, before, count, jitter }: KeyOptions): string[] {
  return keysBetween(after, before, count, { jitter });
}

export function invlex(
  value: string,
  { decode, base }: { decode?: boolean; base: string },
): string[] {
  const codec = createInvlex({ alphabet: alphabetOf(base) });
  return [
    decode
      ? `${codec.decodeBigInt(value)}`
      : codec.encode(integerCodec(10).decodeBigInt(value)),
  ];
}
