import { BASE62, BASE64_SORTED, baseX, convert, integerCodec } from "@x/radix";
import baseN from "base-n";
import basex from "base-x";
import PowerRadix from "power-radix";
import radix64 from "radix-64";
import {
  codecContests,
  contest,
  randomDecimals,
  randomIntegers,
} from "../bench/contest.ts";

const ours = integerCodec(BASE64_SORTED);
const [sorted, short] = [
  radix64(),
  baseN.create({ characters: [...BASE64_SORTED] }),
];

contest({
  name: "integerCodec encode",
  target: 1.5,
  inputs: () => randomIntegers(48),
  ours: ours.encode,
  peers: {
    "radix-64": (value) => sorted.encodeInt(value),
    "base-n": (value) => short.encode(value),
  },
});

contest({
  name: "integerCodec decode",
  inputs: () => randomIntegers(48).map(ours.encode),
  ours: ours.decode,
  peers: {
    "radix-64": (text) => sorted.decodeToInt(text),
    "base-n": (text) => short.decode(text),
  },
});

contest({
  name: "convert, 300 digits",
  target: 100,
  inputs: () => randomDecimals(300),
  ours: (text) => convert(text, 10, BASE62),
  peers: { "power-radix": (text) => new PowerRadix(text, 10).toString(62) },
});

const [base62, original] = [baseX(BASE62), basex(BASE62)];
codecContests("baseX(62)", 32, [base62.encode, base62.decode], {
  "base-x": [original.encode, original.decode],
}, [1.5, 1.2]);
