import * as atcute from "@atcute/multibase";
import { fromBase58, toBase58 } from "@exodus/bytes/base58.js";
import { fromBase64, toBase64 } from "@exodus/bytes/base64.js";
import { fromHex, toHex } from "@exodus/bytes/hex.js";
import * as scure from "@scure/base";
import { base58 } from "@x/base58";
import { decodeMany, encodeMany } from "@x/radix/batch";
import { concat } from "@x/radix/kit";
import { base64, hex } from "@x/rfc4648";
import { accelerate } from "@x/simd";
import { contest, randomInputs } from "../bench/contest.ts";

const COUNT = 4096;

const EXODUS = {
  base58: [toBase58, fromBase58],
  base64: [toBase64, fromBase64],
  hex: [toHex, fromHex],
};
const ATCUTE = {
  base58: [atcute.toBase58Btc, atcute.fromBase58Btc],
  base64: [atcute.toBase64Pad, atcute.fromBase64Pad],
  hex: [atcute.toBase16, atcute.fromBase16],
};

/** A loop over each peer's encoder (half 0) or decoder (half 1). */
function loops({ name }, half) {
  const pairs = {
    "@scure/base": [scure[name].encode, scure[name].decode],
    "@exodus/bytes": EXODUS[name],
    "@atcute/multibase": ATCUTE[name],
  };
  return Object.fromEntries(
    Object.entries(pairs).map(([peer, { [half]: convert }]) => [
      peer,
      ({ items }) => items.map((item) => convert(item)),
    ]),
  );
}

function randomValues(size) {
  const values = [];
  while (values.length < COUNT) values.push(...randomInputs(size));
  return values;
}

// A peer gets its values already apart, and need not join its results.
function batchContests(label, codec, size, targets) {
  const name = `batch of ${COUNT}, ${label}, ${size} B`;
  contest({
    name: `${name}, encode`,
    target: targets[0],
    inputs() {
      const items = randomValues(size);
      return [{ items, data: concat(items) }];
    },
    ours: ({ data }) => encodeMany(codec, data, size),
    peers: loops(codec, 0),
  });
  contest({
    name: `${name}, decode`,
    target: targets[1],
    inputs: () => [{ items: randomValues(size).map((v) => codec.encode(v)) }],
    ours: ({ items }) => decodeMany(codec, items, size),
    peers: loops(codec, 1),
    gist: (result) =>
      hex.encode(Array.isArray(result) ? concat(result) : result),
  });
}

for (const size of [20, 32, 33, 64]) {
  batchContests("base58 with SIMD", accelerate(base58), size, [8, 5]);
}
batchContests("hex", hex, 32, [2, 3]);
// With one sign of padding, and with two.
for (const size of [32, 25]) batchContests("base64", base64, size, [2, 3]);
