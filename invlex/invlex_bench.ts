import { encode } from "@x/invlex";
import { contest, randomIntegers } from "../bench/contest.ts";

// The original is not on npm, so the peer is the shortest way to write a key
// unchecked.
function unchecked(value) {
  const { length } = value.toString(16);
  return String.fromCharCode(123 - length) +
    (16 ** length - 1 - value).toString(16).padStart(length, "0");
}

contest({
  name: "invlex encode",
  inputs: () => randomIntegers(48),
  ours: encode,
  peers: { "toString(16)": unchecked },
});
