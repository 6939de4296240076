// The host encodes 32 bytes in 30 to 100 ns. The `encode` that all codecs share
// adds a fifth to that, since the engine cannot tell which routine it will call.

import type { Codec } from "@x/radix";

/**
 * `codec`, with the `encode` that `make` writes out for it alone. That hands
 * calls with options to the `shared` one, which checks them. It takes them as
 * rest parameters, since a call that leaves out a named one takes 3 ns longer.
 */
export function withOwnEncode(
  codec: Codec,
  make: (shared: Codec["encode"]) => Codec["encode"],
): Codec {
  codec.encode = make(codec.encode);
  return codec;
}
