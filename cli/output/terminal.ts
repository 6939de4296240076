// Keeps binary data off a terminal, where it could move the cursor or worse.

import { Failure } from "../host/failure.ts";
import type { Write } from "./sink.ts";

/** A control character but a tab or line end, or what was no UTF-8. */
const BINARY = /[^\P{Cc}\t\n\r]|\ufffd/u;

/** Has `produce` write to a terminal, which is shown text and nothing else. */
export async function textOnly(
  write: Write,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let lastShown = "\n";
  const show = async (text: string): Promise<void> => {
    if (BINARY.test(text)) {
      throw new Failure(
        "The result is binary, and would garble the terminal: use -o FILE, or pipe it to `xenc hex`",
      );
    }
    lastShown = text.at(-1) ?? lastShown;
    await write(new TextEncoder().encode(text));
  };
  try {
    await produce((bytes) => show(decoder.decode(bytes, { stream: true })));
    await show(decoder.decode());
  } finally {
    if (lastShown !== "\n") await show("\n");
  }
}
