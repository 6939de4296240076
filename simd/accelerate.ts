// `accelerate`: chooses the kernel for a codec.

import type { Codec } from "@x/radix";
import { formatOf } from "@x/radix/kit";
import { BASE, fastBase58 } from "./base58.ts";
import { fitsKernel } from "./bits.ts";
import { fastLinear } from "./linear.ts";

/**
 * A codec with the same results and errors as `codec` that runs a Wasm SIMD
 * kernel where that is faster. It is `codec` itself if it has no such kernel,
 * and runs the plain loops where Wasm is refused.
 *
 * The kernel serves base58 in any ASCII alphabet, alone and in batches. On long
 * input it serves ASCII alphabets of 32 symbols, and hex and base64 where the
 * engine has no faster routine of its own.
 *
 * @throws {TypeError} if `codec` is no codec of xenc's.
 *
 * @example
 * ```ts
 * import { base32 } from "@x/rfc4648";
 * import { accelerate } from "@x/simd";
 * import assert from "node:assert/strict";
 *
 * const bytes = new Uint8Array(100_000);
 * assert.equal(accelerate(base32).encode(bytes), base32.encode(bytes));
 * ```
 */
export function accelerate(codec: Codec): Codec {
  const { kind, encoder, decoder } = formatOf(codec, "accelerate");
  const { symbols } = encoder;
  const isAccelerated = encoder.writeCodes ?? encoder.writeMany;
  if (!symbols || isAccelerated) return codec;
  if (kind === "whole") {
    return symbols.length === BASE
      ? fastBase58(encoder, decoder, symbols)
      : codec;
  }
  // The host's own hex and base64 beat the kernel.
  if (encoder.isNative?.() || !fitsKernel(symbols)) return codec;
  return fastLinear(encoder, decoder, symbols);
}
