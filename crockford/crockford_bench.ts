import {
  fromBase32crockford,
  toBase32crockford,
} from "@exodus/bytes/base32.js";
import { base32crockford } from "@scure/base";
import { deC32, enC32 } from "@x/crockford";
import { codecContests } from "../bench/contest.ts";

codecContests("crockford", 16, [enC32, deC32], {
  "@scure/base": [base32crockford.encode, base32crockford.decode],
  "@exodus/bytes": [toBase32crockford, fromBase32crockford],
});
