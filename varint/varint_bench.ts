import { leb128 } from "@x/varint";
import varint from "varint";
import { contest, randomIntegers } from "../bench/contest.ts";

const target = new Uint8Array(16);

contest({
  name: "leb128 encodeInto",
  target: 1,
  inputs: () => randomIntegers(40),
  ours: (value) => leb128.encodeInto(value, target, 0),
  peers: {
    varint: (value) => varint.encode(value, target, 0) && varint.encode.bytes,
  },
});

contest({
  name: "leb128 decode",
  inputs: () => randomIntegers(40).map(leb128.encode),
  ours: (bytes) => leb128.decode(bytes).value,
  peers: { varint: (bytes) => varint.decode(bytes) },
});
