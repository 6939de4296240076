import { base58 } from "@scure/base";
import { decode, encode } from "@x/multibase";
import { codecContests } from "../bench/contest.ts";

codecContests("multibase base58btc", 34, [
  (bytes) => encode("base58btc", bytes),
  (text) => decode(text).bytes,
], {
  "@scure/base": [
    (bytes) => "z" + base58.encode(bytes),
    (text) => base58.decode(text.slice(1)),
  ],
});
