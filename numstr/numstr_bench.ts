import { incInt } from "@x/numstr";
import { contest, randomDecimals } from "../bench/contest.ts";

contest({
  name: "incInt, 1,000 digits",
  inputs: () => randomDecimals(1000),
  ours: (text) => incInt(text),
  peers: { BigInt: (text) => `${BigInt(text) + 1n}` },
});
