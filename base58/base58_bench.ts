import { fromBase58Btc, toBase58Btc } from "@atcute/multibase";
import { fromBase58, toBase58 } from "@exodus/bytes/base58.js";
import * as scure from "@scure/base";
import { base58, deB58, enB58 } from "@x/base58";
import { accelerate } from "@x/simd";
import bs58 from "bs58";
import { decodeBase58, encodeBase58 } from "byte-encodings/base58";
import { codecContests, ON_DENO } from "../bench/contest.ts";

/** The peers of which one is the fastest at every size. */
const fastPeers = (size) => ({
  "@scure/base": size <= 2048 && [scure.base58.encode, scure.base58.decode], // its limit
  "@exodus/bytes": [toBase58, fromBase58],
  "@atcute/multibase": [toBase58Btc, fromBase58Btc],
});

for (
  const [size, ...targets] of [
    [32, 2, 1.5],
    [64, 3, 2.5],
    [1024, 8, 6],
    [16384, 50, 50],
  ]
) {
  codecContests("base58", size, [enB58, deB58], {
    ...fastPeers(size),
    "byte-encodings": ON_DENO && [encodeBase58, decodeBase58],
    bs58: [bs58.encode, bs58.decode],
  }, targets);
}

// The least size that has a target, and one just past a single block.
for (const size of [20, 100]) {
  codecContests("base58", size, [enB58, deB58], fastPeers(size), [1.2, 1.2]);
}

const { encode, decode } = accelerate(base58);
for (
  const [size, ...targets] of [
    [25, 3.5, ON_DENO ? 1.6 : 2],
    [32, 3.5, ON_DENO ? 1.6 : 2],
    [256, 15, 5],
    [1024, 24, 9],
  ]
) {
  const name = "base58 with SIMD";
  codecContests(name, size, [encode, decode], fastPeers(size), targets);
}
