// What the fuzzer needs to know of a parser, and values to make samples from.

import type { Random } from "../random.ts";
import { toHex } from "../reference.ts";

/** A parser under test. */
export interface Parser {
  /** A text that it must read. */
  sample(random: Random): string;
  /** Reads a text and writes it again, in the form that `sample` has. */
  rewrite(text: string): string;
  /** Whether no other text has the same meaning. */
  strict?: boolean;
}

/** `length` random bytes. */
export function bytes(random: Random, length: number): Uint8Array {
  return Uint8Array.from({ length }, () => random(256));
}

/** An integer from zero up, with every count of bits up to `bits` as likely. */
export function natural(random: Random, bits: number): bigint {
  const limit = 1n << BigInt(random(bits + 1));
  return BigInt("0x" + toHex(bytes(random, Math.ceil(bits / 8)))) % limit;
}

/** A signed decimal integer. */
export function signed(random: Random): string {
  return `${natural(random, 70) * (random(2) ? -1n : 1n)}`;
}
