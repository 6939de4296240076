import * as atcute from "@atcute/multibase";
import { fromBase32, toBase32 } from "@exodus/bytes/base32.js";
import {
  fromBase64,
  fromBase64url,
  toBase64,
  toBase64url,
} from "@exodus/bytes/base64.js";
import { fromHex, toHex } from "@exodus/bytes/hex.js";
import * as scure from "@scure/base";
import { base32, base64, base64urlnopad, hex } from "@x/rfc4648";
import { decodeBase32, encodeBase32 } from "byte-encodings/base32";
import { decodeBase64, encodeBase64 } from "byte-encodings/base64";
import { decodeBase64Url, encodeBase64Url } from "byte-encodings/base64url";
import { decodeHex, encodeHex } from "byte-encodings/hex";
import {
  codecContests,
  contest,
  ON_DENO,
  randomInputs,
} from "../bench/contest.ts";

const kept = {};
const PADDED = { padding: true };
const PEERS = {
  hex: [[toHex, fromHex], [encodeHex, decodeHex]],
  base32: [[(bytes) => toBase32(bytes, PADDED), fromBase32], [
    encodeBase32,
    decodeBase32,
  ]],
  base64: [[toBase64, fromBase64], [encodeBase64, decodeBase64]],
  base64urlnopad: [[toBase64url, fromBase64url], [
    encodeBase64Url,
    decodeBase64Url,
  ]],
};

// Its base32 is multibase's: in lower case, with no padding.
const ATCUTE = {
  hex: [atcute.toBase16, atcute.fromBase16],
  base64: [atcute.toBase64Pad, atcute.fromBase64Pad],
  base64urlnopad: [atcute.toBase64Url, atcute.fromBase64Url],
};

function peersOf({ name }) {
  const [exodus, [encode, decode]] = PEERS[name];
  return {
    "@scure/base": [scure[name].encode, scure[name].decode],
    "@exodus/bytes": exodus,
    "@atcute/multibase": ATCUTE[name] ?? false,
    // It takes over its input, so it gets a copy.
    "byte-encodings": ON_DENO && [(bytes) => encode(bytes.slice()), decode],
  };
}

for (
  const [codec, size, target] of [
    [hex, 32, 0.9],
    [hex, 1 << 20, 0.9],
    [base64, 32, 0.9],
    [base64, 1 << 20, 0.9],
    [base64urlnopad, 256, 0.9],
    [base32, 20, 1.2],
    [base32, 1 << 20, 1],
  ]
) {
  codecContests(
    codec.name,
    size,
    [codec.encode, codec.decode],
    peersOf(codec),
    [target, target],
  );
}

// No decoder that gives its caller an array can beat this.
contest({
  name: "new array, 20 B",
  inputs: () => [20],
  ours: (size) => kept.array = new Uint8Array(size),
  peers: {},
});

// No linear format can beat this.
contest({
  name: "memory copy, 1 MiB",
  inputs: () => randomInputs(1 << 20),
  ours: (bytes) => bytes.slice(),
  peers: {},
});
