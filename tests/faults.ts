import type { Codec, DecodeOptions } from "@x/radix";
import { chunkDecoder, chunkEncoder, concat } from "@x/radix/kit";
import assert from "node:assert/strict";
import { outcome } from "./laws.ts";

const MODES = ["strict", "standard", "loose"] as const;

/** Decodes `text` as a stream does that gets a character at a time. */
function trickle(
  codec: Codec,
  text: string,
  options: DecodeOptions,
): Uint8Array {
  const decode = chunkDecoder(codec, options);
  const parts = text.split("").flatMap((unit) => decode(unit, false));
  return concat([...parts, ...decode("", true)]);
}

/**
 * Tests a table of texts. Each has what it gives in strict, standard and loose
 * mode: its bytes in hex, or "code@index". A mode left out is as the one
 * before.
 */
export function testTexts(
  codec: Codec,
  rows: [text: string, ...wants: string[]][],
): void {
  Deno.test(`${codec.name} reads odd texts as each mode says`, () => {
    for (const [text, ...wants] of rows) {
      MODES.forEach((mode, i) => {
        const want = wants[i] ?? wants.at(-1);
        const whole = outcome(() => codec.decode(text, { mode }));
        const inChunks = outcome(() => trickle(codec, text, { mode }));
        assert.deepEqual([text, mode, whole, inChunks], [
          text,
          mode,
          want,
          want,
        ]);
      });
    }
  });
}

/** Tests that a stream, and a pair of plain functions, do what `codec` does. */
export function testTwins(
  codec: Codec,
  encode: Codec["encode"] = codec.encode,
  decode: Codec["decode"] = codec.decode,
): void {
  Deno.test(`${codec.name} is the same in chunks and as plain functions`, () => {
    const bytes = Uint8Array.from(
      { length: 260 },
      (_, i) => Math.max(0, i - 4),
    );
    const text = codec.encode(bytes);
    assert.equal(encode(bytes), text);
    const write = chunkEncoder(codec);
    const pieces = [...bytes].map((byte) => write([byte], false));
    assert.equal(pieces.join("") + write([], true), text);

    for (
      const other of [text, `${text}\n`, text.toLowerCase(), text.slice(1)]
    ) {
      for (const mode of MODES) {
        const want = outcome(() => codec.decode(other, { mode }));
        assert.equal(outcome(() => decode(other, { mode })), want);
      }
    }
  });
}
