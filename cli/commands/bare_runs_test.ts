// @ts-nocheck: tests need no types.
// The kernel's way to decode, against the careful way alone.

import { crockford } from "@x/crockford";
import { base32z } from "@x/multibase";
import { group } from "@x/radix";
import { base32, base32hex, base64, base64url, hex } from "@x/rfc4648";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { sample } from "../../tests/command.ts";
import { rounds } from "../../tests/effort.ts";
import { seeded } from "../../tests/random.ts";
import { Failure } from "../host/failure.ts";
import { decodeStream } from "./decode.ts";
import { startKernel } from "./kernel.ts";

const random = seeded(5);
const pick = (items) => items[random(items.length)];

const CODECS = [
  base64,
  base64,
  base64url,
  base32,
  base32hex,
  hex,
  crockford,
  base32z,
];
const KERNELS = new Map(CODECS.map((codec) => [codec, startKernel(codec)]));
const DATA = sample(130_000);
const FAULTS = [
  ..."*= \n\r-_+/AaqZ018é\u00a0\0",
  ...["", "==", "\n\n", "\r\n", "\nthanks\n", "%3D", "0x", "\xff"],
  "\n-----END A-----\n",
  "\n-----BEGIN A-----\n",
];

/** The bytes and the warning, or the error, and how much a kernel read. */
async function outcome(codec, saved, size, options, kernel) {
  const chunks = [];
  for (let at = 0; at < saved.length; at += size) {
    chunks.push(saved.subarray(at, at + size));
  }
  let fast = 0;
  const counting = kernel && {
    ...kernel,
    decode(codes, ...rest) {
      const written = kernel.decode(codes, ...rest);
      if (written > 0) fast += codes.length;
      return written;
    },
  };
  const result = { bytes: "", warnings: [] };
  const warn = (message) => result.warnings.push(message);
  try {
    for await (
      const bytes of decodeStream(codec, chunks, options, warn, counting)
    ) {
      result.bytes += Buffer.from(bytes).toString("latin1");
    }
    return { result, fast };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    kernel?.batch.take();
    return { result: { error: error.message }, fast };
  }
}

Deno.test("the kernel reads most of a long text that is bare", async () => {
  const bytes = Buffer.concat(Array(8).fill(DATA)).subarray(1);
  for (const codec of [base64, base32, hex]) {
    for (const [width, end] of [[Infinity], [76, "\n"], [64, "\r\n"]]) {
      const text = codec.encode(bytes);
      const saved = Buffer.from(end ? group(text, width, end) : text);
      for (const mode of ["loose", "strict"]) {
        const kernel = KERNELS.get(codec);
        const { result, fast } = await outcome(
          codec,
          saved,
          200_001,
          { mode },
          kernel,
        );
        assert.ok(result.bytes === bytes.toString("latin1"));
        assert.ok(fast > 0.85 * saved.length, `${codec.name} ${width} ${mode}`);
      }
    }
  }
});

Deno.test("faults near the edges of chunks have the same outcome both ways", async () => {
  for (let round = 0; round < rounds(800); round++) {
    const codec = pick(CODECS);
    const bytes = Buffer.from(DATA.subarray(random(100)));
    // With zeros in front, "+" and "/" first come in the kernel's part.
    if (!random(4)) bytes.fill(0, 0, pick([100_000, 115_000, bytes.length]));
    let text = codec.encode(bytes);
    const width = pick([0, 0, 76, 76, 64, 60, 75, 43, 4, 3000]);
    if (width) text = group(text, width, pick(["\n", "\n", "\r\n", "\r"]));
    const size = 5000 + random(20_000);
    for (let count = random(3); count > 0; count--) {
      const edge = text.length - text.length % size - random(3) * size;
      const reach = pick([3, 20, 200, 2000, size]);
      const at = pick([edge, edge, edge, text.length]) + random(2 * reach) -
        reach;
      text = text.slice(0, at) + pick(FAULTS) + text.slice(at + random(2));
    }
    const saved = Buffer.from(text, random(8) ? "utf8" : "latin1");
    const options = {
      mode: pick(["loose", "loose", "standard", "strict"]),
      ignoreGarbage: !random(8),
    };
    const careful = await outcome(codec, saved, size, options);
    const quick = await outcome(
      codec,
      saved,
      size,
      options,
      KERNELS.get(codec),
    );
    const about = `round ${round}: ${codec.name}, ${width}, ${options.mode}`;
    const { bytes: wanted, ...said } = careful.result;
    assert.deepEqual({ about, ...quick.result, bytes: 0 }, {
      about,
      ...said,
      bytes: 0,
    });
    assert.ok(quick.result.bytes === wanted, about);
  }
});
