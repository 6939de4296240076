import { fromBech32, toBech32 } from "@exodus/bytes/bech32.js";
import * as scure from "@scure/base";
import { bech32 } from "@x/bech32";
import { codecContests } from "../bench/contest.ts";

codecContests("bech32", 32, [
  (bytes) => bech32.encode("npub", bytes),
  (text) => bech32.decode(text).bytes,
], {
  "@scure/base": [
    (bytes) => scure.bech32.encodeFromBytes("npub", bytes),
    (text) => scure.bech32.decodeToBytes(text).bytes,
  ],
  "@exodus/bytes": [
    (bytes) => toBech32("npub", bytes),
    (text) => fromBech32(text).bytes,
  ],
});
