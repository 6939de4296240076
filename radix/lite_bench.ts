// Each lite pair beside the smallest library that checks its input: bs58 for
// base58, and otherwise rfc4648, whose base64 stands in for the formats it lacks.

import { deB45, enB45 } from "@x/base45/lite";
import { deB58, enB58 } from "@x/base58/lite";
import { deA85, deZ85, enA85, enZ85 } from "@x/base85/lite";
import { deB94, enB94 } from "@x/base94max/lite";
import { deC32, enC32 } from "@x/crockford/lite";
import { deB16, deB32, deB64, enB16, enB32, enB64 } from "@x/rfc4648/lite";
import bs58 from "bs58";
import { base16, base32, base64 } from "rfc4648";
import {
  amountOf,
  codecContests,
  contest,
  randomInputs,
} from "../bench/contest.ts";

const TARGET = 0.5;
const FORMATS = [
  ["base16", enB16, deB16, base16],
  ["base32", enB32, deB32, base32],
  ["base64", enB64, deB64, base64],
  ["crockford", enC32, deC32, base32],
  ["base45", enB45, deB45, base64],
  ["z85", enZ85, deZ85, base64],
  ["ascii85", enA85, deA85, base64],
  ["base94max", enB94, deB94, base64],
];

for (const [format, encode, decode, { stringify, parse }] of FORMATS) {
  for (const size of [32, 1 << 20]) {
    const name = `lite ${format}, ${amountOf(size)}`;
    contest({
      name: `${name}, encode`,
      target: TARGET,
      inputs: () => randomInputs(size),
      ours: encode,
      peers: { rfc4648: stringify },
      // The texts differ. Decoding, below, shows that both hold the same bytes.
      gist: () => "",
    });
    contest({
      name: `${name}, decode`,
      target: TARGET,
      inputs: () =>
        randomInputs(size).map((bytes) => [encode(bytes), stringify(bytes)]),
      ours: ([text]) => decode(text),
      peers: { rfc4648: ([, text]) => parse(text) },
    });
  }
}

for (const size of [32, 2048]) {
  codecContests("lite base58", size, [enB58, deB58], {
    bs58: [bs58.encode, bs58.decode],
  }, [TARGET, TARGET]);
}
