// What takes something from the host: streams, randomness, the clock and Wasm.

import { base58, base58xrp } from "@x/base58";
import { randomId } from "@x/id";
import { timeOf, ulid, uuidv7 } from "@x/id/time";
import { decodeMany, encodeMany } from "@x/radix/batch";
import { base32, base64, hex } from "@x/rfc4648";
import { accelerate } from "@x/simd";
import { seeded } from "../../random.ts";
import { type Checks, expectAnswer } from "./check.ts";

/** The hex of all that `stream` gives. */
async function drain(stream: ReadableStream<Uint8Array>): Promise<string> {
  const reader = stream.getReader();
  let all = "";
  while (true) {
    const { done, value } = await reader.read();
    if (done) return all;
    all += hex.encode(value);
  }
}

/** The checks. */
export const SERVICES: Checks = {
  async "streams go there and back, or say what is missing"(
    { streams },
  ): Promise<void> {
    const { DecodeStream, EncodeStream } = await import("@x/radix/stream");
    if (!streams) {
      const missing = /Error: Cannot .*(Web Streams|TransformStream)/;
      expectAnswer(() => new EncodeStream(base32), missing);
      expectAnswer(() => new DecodeStream(base32), missing);
      return;
    }
    const text = "pebbles é 🌓 ".repeat(20_000);
    const source = new ReadableStream<string>({
      start(out): void {
        out.enqueue(text);
        out.close();
      },
    });
    const back = await drain(
      source.pipeThrough(new EncodeStream(base32, { wrap: 76 }))
        .pipeThrough(new DecodeStream(base32, { mode: "loose" })),
    );
    expectAnswer(() => back === hex.encode(text), "true");
  },

  "IDs differ, ascend and hold their time"(): void {
    expectAnswer(() => randomId() === randomId(), "false");
    expectAnswer(() => ulid() < ulid() && uuidv7() < uuidv7(), "true");
    expectAnswer(() => timeOf(ulid(5)), "5");
  },

  "an accelerated codec agrees on long input, with Wasm or without"(): void {
    const random = seeded(5);
    const bytes = Uint8Array.from({ length: 200_003 }, () => random(256));
    for (const plain of [hex, base32, base64]) {
      const { encode, decode, isValid } = accelerate(plain);
      const text = plain.encode(bytes);
      expectAnswer(() => encode(bytes) === text, "true");
      expectAnswer(() => plain.encode(decode(text)) === text, "true");
      expectAnswer(() => isValid(`!${text.slice(1)}`), "false");
    }
  },

  "accelerated base58 agrees at every size, with Wasm or without"(): void {
    const random = seeded(6);
    for (const length of [1, 32, 70, 256, 1024, 4096, 4097]) {
      const bytes = Uint8Array.from({ length }, () => random(256));
      for (const plain of [base58, base58xrp]) {
        const { encode, decode } = accelerate(plain);
        const text = plain.encode(bytes);
        expectAnswer(() => encode(bytes) === text, "true");
        expectAnswer(() => `${decode(text)}` === `${bytes}`, "true");
      }
    }
  },

  "a batch of several windows agrees with a loop"(): void {
    const random = seeded(7);
    const [count, size] = [1100, 32];
    const bytes = Uint8Array.from({ length: count * size }, () => random(256));
    for (const plain of [hex, base32, base64, base58]) {
      const codec = accelerate(plain);
      const texts = encodeMany(codec, bytes, size);
      const isRight = (text: string, i: number): boolean =>
        text === plain.encode(bytes.subarray(i * size, (i + 1) * size));
      expectAnswer(() => texts.filter(isRight).length, `${count}`);
      expectAnswer(
        () => `${decodeMany(codec, texts, size)}` === `${bytes}`,
        "true",
      );
      texts[1000] = `!${texts[1000].slice(1)}`;
      expectAnswer(() => decodeMany(codec, texts, size), /index 0.*item 1000/);
    }
  },
};
