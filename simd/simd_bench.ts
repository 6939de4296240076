import { fromBase32, toBase32 } from "@exodus/bytes/base32.js";
import * as scure from "@scure/base";
import { base32nopad } from "@x/rfc4648";
import { accelerate } from "@x/simd";
import { codecContests, ON_DENO } from "../bench/contest.ts";

const pair = ({ encode, decode }) => [encode, decode];

codecContests("base32 with SIMD", 1 << 20, pair(accelerate(base32nopad)), {
  "@exodus/bytes": [toBase32, fromBase32],
  "@scure/base": pair(scure.base32nopad),
}, [3, ON_DENO ? 3.5 : 4.5]);
