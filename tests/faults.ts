import type { Codec, DecodeOptions } from "@x/radix";
import assert from "node:assert/strict";
import { outcome } from "./laws.ts";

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
      (["strict", "standard", "loose"] as DecodeOptions["mode"][]).forEach(
        (mode, i) => {
          const got = outcome(() => codec.decode(text, { mode }));
          assert.deepEqual([text, mode, got], [
            text,
            mode,
            wants[i] ?? wants.at(-1),
          ]);
        },
      );
    }
  });
}
