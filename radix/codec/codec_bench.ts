// The other functions of a codec, beside its own `encode` and `decode`.

import { base58 } from "@x/base58";
import { crockford } from "@x/crockford";
import { base64 } from "@x/rfc4648";
import { contest, ON_DENO, randomInputs } from "../../bench/contest.ts";

const textsOf = (codec, size) => () =>
  randomInputs(size).map((bytes) => codec.encode(bytes));
const sizeOf = (result) => result.length ?? result;

for (const verb of ["isValid", "tryDecode"]) {
  contest({
    name: `base64 ${verb}, 1 MiB`,
    target: 0.8,
    inputs: textsOf(base64, 1 << 20),
    ours: base64[verb],
    peers: { "our decode": base64.decode },
    gist: Boolean,
  });
}

for (const codec of [base64, base58, crockford]) {
  const { name, encode, encodeInto, decode, decodeInto, isValid } = codec;
  const target = new Uint8Array(64);
  contest({
    name: `${name} isValid, 32 B`,
    target: ON_DENO ? 4 : 1.2,
    inputs: textsOf(codec, 32),
    ours: isValid,
    peers: { "our decode": decode },
    gist: Boolean,
  });
  contest({
    name: `${name} decodeInto, 32 B`,
    target: ON_DENO ? 2 : 1,
    inputs: textsOf(codec, 32),
    ours: (text) => decodeInto(text, target),
    peers: { "our decode": decode },
    gist: sizeOf,
  });
  contest({
    name: `${name} encodeInto, 32 B`,
    target: 0.9,
    inputs: () => randomInputs(32),
    ours: (bytes) => encodeInto(bytes, target),
    peers: { "our encode": encode },
    gist: sizeOf,
  });
}
