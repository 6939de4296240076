// Keeps binary data off a terminal, where it could move the cursor or worse.

import { Failure } from "../host/failure.ts";
import type { Chunks } from "../host/files.ts";

/** A control character but a tab or line end, or what was no UTF-8. */
const BINARY = /[^\P{Cc}\t\n\r]|\ufffd/u;

/** `chunks` for a terminal, which is shown whole lines of text and nothing else. */
export async function* textOnly(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let lastShown = "\n";
  const shown = (text: string): Uint8Array => {
    if (BINARY.test(text)) {
      throw new Failure(
        "The result is binary, and would garble the terminal: use -o FILE, or --to hex",
      );
    }
    lastShown = text.at(-1) ?? lastShown;
    return new TextEncoder().encode(text);
  };
  try {
    for await (const chunk of chunks) {
      yield shown(decoder.decode(chunk, { stream: true }));
    }
    yield shown(decoder.decode());
  } finally {
    if (lastShown !== "\n") yield shown("\n");
  }
}
