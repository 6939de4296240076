// The largest values: ours must work, and past an engine's the error is ours.

import { base58 } from "@x/base58";
import { baseX } from "@x/radix";
import { base32, hex } from "@x/rfc4648";
import { type Checks, expectAnswer } from "./check.ts";

const DEFAULT_MAX_BYTES = 65_536;

/** The checks for every host. */
export const LIMITS: Checks = {
  "the largest number under the default limit goes there and back"(
    { largeBigInts },
  ): void {
    const largest = new Uint8Array(DEFAULT_MAX_BYTES).fill(255);
    for (const { encode, decode } of [base58, baseX(3), baseX(70_000)]) {
      const back = (): string => hex.encode(decode(encode(largest)));
      expectAnswer(
        () => back() === hex.encode(largest),
        largeBigInts ? "true" : /^RangeError: Cannot .*BigInt/,
      );
    }
  },

  "a number past the engine's largest BigInt gets our error"(
    { largeBigInts },
  ): void {
    if (!largeBigInts) return; // the check above has seen that error
    // These are over some engines' largest BigInt, and under that of others.
    const bytes = new Uint8Array(200_000).fill(255);
    const text = "z".repeat(270_000);
    const options = { maxBytes: Infinity };
    expectAnswer(
      () => base58.encode(bytes, options).length,
      /^273132$|^RangeError: Cannot .*BigInt/,
    );
    expectAnswer(
      () => base58.decode(text, options).length,
      /^197707$|^RangeError: Cannot .*BigInt/,
    );
  },
};

/** For V8 alone, whose longest string has 2^29 characters. */
export const LONGEST_STRING: Checks = {
  "a text past the engine's longest string gets our error"(): void {
    const codes = new Uint8Array(5.4e8).fill("A".charCodeAt(0));
    const bytes = codes.subarray(0, 3.4e8);
    const tooLong = /^RangeError: .*too long/;
    expectAnswer(() => base32.encode(bytes).length, tooLong);
    expectAnswer(() => base32.decodeInto(codes, codes), tooLong);
  },
};
