// Base64 as it is met: in lines, without its padding, and around strings.

import { group } from "@x/radix";
import { base64, base64urlnopad } from "@x/rfc4648";
import { Buffer } from "node:buffer";
import { contest, ON_DENO, randomInputs } from "../bench/contest.ts";

const LOOSE = { mode: "loose" };
const ENGINE = ON_DENO
  ? { fromBase64: (text) => Uint8Array.fromBase64(text) }
  : { "Buffer.from": (text) => Buffer.from(text, "base64") };

/** Texts of `size` bytes as `respell` has them, each in one piece. */
const texts = (size, respell) => () =>
  randomInputs(size).map((bytes) =>
    Buffer.from(respell(base64.encode(bytes))).toString()
  );

contest({
  name: "loose base64 in lines of 76, 1 MiB",
  target: ON_DENO ? 0.8 : 0.3,
  inputs: texts(1 << 20, (text) => `${group(text, 76)}\n`),
  ours: (text) => base64.decode(text, LOOSE),
  peers: ENGINE,
});

contest({
  name: "loose base64 in lines of 64, 1.4 kB",
  target: ON_DENO ? 0.7 : 0.35,
  inputs: texts(1400, (text) => `${group(text, 64)}\n`),
  ours: (text) => base64.decode(text, LOOSE),
  peers: ENGINE,
});

contest({
  name: "base64 without its padding, 1 MiB",
  target: 0.7,
  inputs: texts(1 << 20, (text) => text.replace(/=+$/, "")),
  ours: base64.decode,
  peers: ENGINE,
});

const strings = () =>
  randomInputs(120).map((bytes) =>
    Buffer.from(bytes.map((byte) => 32 + byte % 95)).toString()
  );

contest({
  name: "base64url of a string, 120 B",
  target: 0.9,
  inputs: strings,
  ours: base64urlnopad.encode,
  peers: { "Buffer.from": (text) => Buffer.from(text).toString("base64url") },
});

contest({
  name: "base64url decodeText, 120 B",
  target: ON_DENO ? 0.4 : 0.8,
  inputs: () => strings().map((text) => base64urlnopad.encode(text)),
  ours: base64urlnopad.decodeText,
  peers: { "Buffer.from": (text) => Buffer.from(text, "base64url").toString() },
});
