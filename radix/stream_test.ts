// @ts-nocheck: tests need no types.
import { base58 } from "@x/base58";
import { bitCodec, group } from "@x/radix";
import { DecodeStream, EncodeStream } from "@x/radix/stream";
import { base32, base64 } from "@x/rfc4648";
import { accelerate } from "@x/simd";
import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { subjects } from "../tests/codecs.ts";
import { toHex } from "../tests/reference.ts";

const through = (chunks, stream) =>
  Array.fromAsync(ReadableStream.from(chunks).pipeThrough(stream));
const cut = (whole, size) =>
  Array.from(
    { length: whole.length / size + 1 },
    (_, i) => whole.slice(i * size, (i + 1) * size),
  );
const utf8 = (text) => new TextEncoder().encode(text);

Deno.test("every codec streams at every small chunk size", async () => {
  const bytes = Uint8Array.of(
    0,
    0,
    0,
    0,
    1,
    2,
    250,
    251,
    252,
    253,
    254,
    255,
    7,
  );
  for (const { codec } of subjects()) {
    for (let size = 1; size < 10; size++) {
      const text = codec.encode(bytes);
      assert.equal(
        (await through(
          cut(bytes, size),
          new EncodeStream(codec, { wrap: size }),
        )).join(""),
        group(text, size),
      );
      for (const input of [text, utf8(text)]) {
        assert.equal(
          (await through(cut(input, size), new DecodeStream(codec))).map(toHex)
            .join(""),
          toHex(bytes),
        );
      }
    }
  }
});

Deno.test("an error points into the whole text", async () => {
  await assert.rejects(
    through(
      cut(utf8("\xa0cGViYmx*"), 1),
      new DecodeStream(base64, { mode: "loose" }),
    ),
    { code: "character", index: 8 },
  );
  await assert.rejects(through(["cGVi", "", "Y"], new DecodeStream(base64)), {
    code: "length",
    index: 4,
  });
  await assert.rejects(
    through(
      [utf8("cGVi"), Uint8Array.of(0xc2)],
      new DecodeStream(base64, { mode: "loose" }),
    ),
    { index: 4 },
  );
  await assert.rejects(through([1], new DecodeStream(base64)), TypeError);
});

Deno.test("padding at the end of a long chunk is seen", async () => {
  const chunks = ["A".repeat(8192) + "=".repeat(8), "AAAAAAAA"];
  await assert.rejects(
    through(chunks, new DecodeStream(accelerate(base32), { mode: "loose" })),
    { code: "padding", index: 8192 },
  );
});

Deno.test("text to encode may be cut inside a surrogate pair", async () => {
  assert.equal(
    (await through(["\ud83c", "\udf13"], new EncodeStream(base64))).join(""),
    base64.encode("🌓"),
  );
  for (const chunks of [["\ud83c"], ["\ud83c", utf8("a")]]) {
    await assert.rejects(through(chunks, new EncodeStream(base64)), RangeError);
  }
});

Deno.test("a long string is encoded in pieces", async () => {
  const text = "a" + "🌓".repeat(600_000);
  const pieces = await through([text], new EncodeStream(base32));
  assert.ok(pieces.every((piece) => piece.length < 3.4e6));
  assert.ok(pieces.join("") === base32.encode(text));
});

Deno.test("bad arguments throw at once", () => {
  assert.throws(() => new EncodeStream({}), TypeError);
  assert.throws(() => new EncodeStream(base64, { wrap: -1 }), RangeError);
  assert.throws(() => new DecodeStream(base64, { mode: "lax" }), RangeError);
});

function* endless(chunk, tally = {}) {
  try {
    for (tally.pulls = 1;; tally.pulls++) yield chunk;
  } finally {
    tally.stop?.();
  }
}

Deno.test("a whole-number format stops gathering at its limit", async () => {
  await assert.rejects(
    through(endless(new Uint8Array(999)), new EncodeStream(base58)),
    RangeError,
  );
  await assert.rejects(
    through(
      endless(" ".repeat(999)),
      new DecodeStream(base58, { mode: "loose" }),
    ),
    RangeError,
  );
});

Deno.test("backpressure and cancellation reach the source", async () => {
  for (
    const [chunk, stream] of [[
      new Uint8Array(30),
      new EncodeStream(bitCodec(8)),
    ], ["AAAAAAAA", new DecodeStream(base32)]]
  ) {
    const { promise: stopped, resolve: stop } = Promise.withResolvers();
    const tally = { stop };
    const reader = ReadableStream.from(endless(chunk, tally)).pipeThrough(
      stream,
    ).getReader();
    await reader.read();
    await new Promise((resolve) => setTimeout(resolve, 5));
    assert.ok(tally.pulls < 5);
    await reader.cancel();
    await stopped;
  }
});

Deno.test("streams work with fetch, CompressionStream and pipeline", async () => {
  const text = "pebbles ".repeat(300_000);
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () =>
      new Response(
        new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"))
          .pipeThrough(new EncodeStream(base32, { wrap: 76 })).pipeThrough(
            new TextEncoderStream(),
          ),
      ),
  );
  try {
    const { body } = await fetch(`http://127.0.0.1:${server.addr.port}/`);
    const plain = body.pipeThrough(new DecodeStream(base32, { mode: "loose" }))
      .pipeThrough(new DecompressionStream("gzip"));
    assert.ok(await new Response(plain).text() === text);
  } finally {
    await server.shutdown();
  }
  let piped = "";
  await pipeline(
    Readable.from([utf8(text)]),
    new EncodeStream(base64),
    async (chunks) => {
      for await (const chunk of chunks) piped += chunk;
    },
  );
  assert.ok(piped === btoa(text));
  const parts = await through([utf8(piped)], new DecodeStream(base64));
  assert.ok(parts.length > 1 && await new Blob(parts).text() === text);
});

Deno.test("a whole-number format gets its mode in a stream too", async () => {
  const loose = new DecodeStream(base58, { mode: "loose" });
  assert.deepEqual(await through(["2 ", "1\n"], loose), [Uint8Array.of(58)]);
});
