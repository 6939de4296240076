import { fromBase32, toBase32 } from "@exodus/bytes/base32.js";
import * as scure from "@scure/base";
import { base32nopad, base64, hex } from "@x/rfc4648";
import { accelerate } from "@x/simd";
import { codecContests } from "../bench/contest.ts";
import { onEngine } from "../tests/engines.ts";

const pair = ({ encode, decode }) => [encode, decode];

codecContests("base32 with SIMD", 1 << 20, pair(accelerate(base32nopad)), {
  "@exodus/bytes": [toBase32, fromBase32],
  "@scure/base": pair(scure.base32nopad),
}, [3, 2]);

// These are accelerated only where the engine has no routine of its own.
const withoutEngine = (work) => (input) => onEngine("plain", () => work(input));
for (const codec of [hex, base64]) {
  const fast = pair(withoutEngine(accelerate)(codec)).map(withoutEngine);
  codecContests(`${codec.name} with SIMD, no engine routine`, 1 << 20, fast, {
    "our plain loop": pair(codec).map(withoutEngine),
  });
}
