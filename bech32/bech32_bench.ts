import * as exodus from "@exodus/bytes/bech32.js";
import * as scure from "@scure/base";
import { bech32, bech32m, decodeSegwit, encodeSegwit } from "@x/bech32";
import { codecContests, contest, randomInputs } from "../bench/contest.ts";

const TARGET = 0.95;

codecContests("bech32", 32, [
  (bytes) => bech32.encode("npub", bytes),
  (text) => bech32.decode(text).bytes,
], {
  "@scure/base": [
    (bytes) => scure.bech32.encodeFromBytes("npub", bytes),
    (text) => scure.bech32.decodeToBytes(text).bytes,
  ],
  "@exodus/bytes": [
    (bytes) => exodus.toBech32("npub", bytes),
    (text) => exodus.fromBech32(text).bytes,
  ],
}, [TARGET, TARGET]);

codecContests("bech32m", 32, [
  (bytes) => bech32m.encode("npub", bytes),
  (text) => bech32m.decode(text).bytes,
], {
  "@exodus/bytes": [
    (bytes) => exodus.toBech32m("npub", bytes),
    (text) => exodus.fromBech32m(text).bytes,
  ],
}, [TARGET, TARGET]);

const texts = () =>
  randomInputs(32).map((bytes) => bech32.encode("npub", bytes));

contest({
  name: "bech32, 32 B, decode upper case",
  target: TARGET,
  inputs: () => texts().map((text) => text.toUpperCase()),
  ours: (text) => bech32.decode(text).bytes,
  peers: { "@exodus/bytes": (text) => exodus.fromBech32(text).bytes },
});

// @exodus/bytes has no words, and so no addresses.
contest({
  name: "bech32, 52 words, encode",
  target: TARGET,
  inputs: () => randomInputs(32).map(scure.bech32.toWords),
  ours: (words) => bech32.encodeWords("npub", words),
  peers: { "@scure/base": (words) => scure.bech32.encode("npub", words) },
});

contest({
  name: "bech32, 52 words, decode",
  target: TARGET,
  inputs: texts,
  ours: (text) => bech32.decodeWords(text).words,
  peers: { "@scure/base": (text) => scure.bech32.decode(text).words },
});

codecContests("SegWit address", 32, [
  (bytes) => encodeSegwit("bc", 1, bytes),
  (text) => decodeSegwit(text).program,
], {
  "@scure/base": [
    (bytes) => scure.bech32m.encode("bc", [1, ...scure.bech32m.toWords(bytes)]),
    (text) =>
      scure.bech32m.fromWords(scure.bech32m.decode(text).words.slice(1)),
  ],
}, [TARGET, TARGET]);
