import { compare, fromNumber, inc } from "@x/counter";
import original from "alphacounter";
import { contest, randomIntegers } from "../bench/contest.ts";

const counters = () => randomIntegers(40).map((value) => fromNumber(value));

contest({
  name: "counter inc",
  target: 0.8,
  inputs: counters,
  ours: inc,
  peers: { alphacounter: original.inc },
});

contest({
  name: "counter compare",
  inputs: () => counters().map((counter, i, all) => [counter, all.at(i - 1)]),
  ours: ([a, b]) => compare(a, b) < 0,
  peers: { alphacounter: ([a, b]) => original.inc.is(a).lt(b) },
});
