// The suite that every engine runs on the built packages.

import { base58 } from "@x/base58";
import { randomId } from "@x/id";
import { timeOf, ulid, uuidv7 } from "@x/id/time";
import { baseX } from "@x/radix";
import { DecodeStream, EncodeStream } from "@x/radix/stream";
import { base32, hex } from "@x/rfc4648";
import { subjects } from "../codecs.ts";
import { onEngine } from "../engines.ts";
import { same, tryLaws } from "../laws.ts";
import { tryParsers } from "../parsers.ts";
import { seeded } from "../random.ts";

function limits(): void {
  const largest = new Uint8Array(65536).fill(255);
  for (const { encode, decode } of [base58, baseX(3), baseX(70_000)]) {
    same(
      "the default limit works",
      hex.encode(decode(encode(largest))),
      hex.encode(largest),
    );
  }
  // This is over some engines' largest BigInt, and under that of others.
  const [past, options] = [new Uint8Array(200_000).fill(255), {
    maxBytes: Infinity,
  }];
  for (
    const work of [
      () => base58.encode(past, options),
      () => base58.decode("z".repeat(270_000), options),
    ]
  ) {
    try {
      work();
    } catch (error) {
      same(
        "past the cap the error is ours",
        /^RangeError: Cannot convert.*BigInt/.test(`${error}`),
        true,
      );
    }
  }
}

/** For V8 alone, whose longest string has 2^29 characters. */
export function pastLongestString(): void {
  const refusal = (work: () => unknown): string => {
    try {
      return `gave ${work()}`;
    } catch (error) {
      return /^RangeError: .*too long/.test(`${error}`)
        ? "refused"
        : `${error}`;
    }
  };
  const bytes = new Uint8Array(5.4e8).fill(65);
  same(
    "too long a text to write",
    refusal(() => base32.encode(bytes.subarray(0, 3.4e8)).length),
    "refused",
  );
  same(
    "too long a text to read",
    refusal(() => base32.decodeInto(bytes, bytes)),
    "refused",
  );
}

async function streams(): Promise<void> {
  const text = "pebbles ".repeat(40_000);
  const bytes = new Response(text).body!.pipeThrough(
    new EncodeStream(base32, { wrap: 76 }),
  )
    .pipeThrough(new DecodeStream(base32, { mode: "loose" }));
  same(
    "streams go there and back",
    await new Response(bytes).text() === text,
    true,
  );
}

/**
 * Throws at the first broken law, or gives the count of codecs that it tried.
 */
export async function behave(engine: "native" | "plain"): Promise<number> {
  const random = seeded(1);
  const count = onEngine(engine, () => {
    const all = subjects();
    for (let round = 0; round < 60; round++) {
      for (const subject of all) tryLaws(subject, random);
      tryParsers(random);
    }
    limits();
    return all.length;
  });
  await streams();
  same("random IDs differ", randomId() === randomId(), false);
  same("time IDs ascend", ulid() < ulid() && uuidv7() < uuidv7(), true);
  same("time IDs hold their time", timeOf(ulid(5)), 5);
  const shared = new Uint8Array(new ArrayBuffer(2, { maxByteLength: 4 })).fill(
    54,
  );
  same("text in a resizable buffer is read", hex.decodeInto(shared, shared), 1);
  return count;
}
