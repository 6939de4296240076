import { Failure } from "../host/failure.ts";
import { runtimeFiles } from "../host/runtime.ts";
import type { Write } from "../output/sink.ts";
import type { Source } from "../input/source.ts";

/** Has `produce` write to a terminal, which is shown text and nothing else. */
export async function textOnly(
  write: Write,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let lastShown = "\n";
  const show = async (text: string): Promise<void> => {
    if (/[^\P{Cc}\t\n\r]|\ufffd/u.test(text)) {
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

const BAR_WIDTH = 24;

function describeProgress(done: number, size?: number): string {
  const amount = `${(done / 2 ** 20).toFixed(0)} MiB`;
  if (!size) return amount;
  const share = Math.min(1, done / size);
  const bar = "#".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
  return `[${bar}] ${Math.floor(share * 100)}% ${amount}`;
}

/**
 * The chunks of `source`, with a progress bar on standard error after half a
 * second.
 */
export async function* withProgress(
  { chunks, size }: Source,
): AsyncGenerator<Uint8Array> {
  const { tell } = await runtimeFiles();
  let due = Date.now() + 500;
  let done = 0;
  let shown = false;
  try {
    for await (const chunk of chunks) {
      yield chunk;
      done += chunk.length;
      if (Date.now() < due) continue;
      due = Date.now() + 100;
      shown = true;
      tell(`\r${describeProgress(done, size)}\x1b[K`);
    }
  } finally {
    if (shown) tell("\r\x1b[K");
  }
}
