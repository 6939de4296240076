// `xenc FORMAT -d`.

import { type Codec, DecodeError } from "@x/radix";
import { chunkDecoder } from "@x/radix/kit";
import { ArmourError, unwrapper } from "../input/armour.ts";
import { Batch } from "../output/batch.ts";
import { Failure } from "../host/failure.ts";
import { MAX_BYTES } from "./formats.ts";
import { Lines } from "../input/lines.ts";
import { savedText } from "../input/saved_text.ts";
import type { Write } from "../output/sink.ts";
import { piecesOf, type Source } from "../input/source.ts";

/**
 * `error` in the command's terms: lines and columns, not indexes and options.
 */
function located(error: unknown, name: string, lines: Lines): unknown {
  if (error instanceof ArmourError) {
    lines.join(error.before);
    return new Failure(
      `Cannot decode ${name}: ${error.message} at ${lines.place()}`,
    );
  }
  if (!(error instanceof DecodeError)) return error;
  return new Failure(
    error.message
      .replace(/index \d+/, () => lines.place(error.index))
      .replace(
        "U+FFFD is not in the alphabet",
        "the text is neither UTF-8 nor UTF-16",
      )
      .replace('use mode "loose"', "leave out --strict"),
  );
}

/** How to read the text. */
export interface DecodeOptions {
  /** The library's mode. Line ends are allowed in all three. */
  mode: "strict" | "standard" | "loose";
  /** Skips what is no symbol of the format, as GNU's `-i` does. */
  ignoreGarbage?: boolean;
  /**
   * Gets at most one line, without `xenc:` or a line end, about a text that
   * decodes but may hold more than data.
   */
  warn(message: string): void;
}

/** Writes the bytes of the text in `chunks`. */
export async function decode(
  codec: Codec,
  chunks: Source["chunks"],
  write: Write,
  options?: DecodeOptions | boolean,
): Promise<void> {
  const older = options ? "strict" : "loose";
  const mode = typeof options === "object" ? options.mode : older;
  const toText = savedText();
  const unwrap = codec.name.startsWith("base64") ? unwrapper() : undefined;
  const lines = new Lines();
  const toBytes = chunkDecoder(codec, {
    mode,
    maxBytes: MAX_BYTES,
  });
  const batch = new Batch();
  const read = (bytes: Uint8Array, last: boolean): void => {
    const text = toText(bytes, last);
    const parts = toBytes(lines.join(unwrap?.(text, last) ?? text), last);
    if (parts.length) lines.settle();
    for (const part of parts) {
      batch.append(part);
      // Freed at once, its memory serves the next part. Left to the collector,
      // each part gets fresh pages, which cost more than decoding it.
      part.buffer.transfer?.(0);
    }
  };
  try {
    for await (const chunk of chunks) {
      for (const piece of piecesOf(chunk)) read(piece, false);
      await write(batch.take());
    }
    read(new Uint8Array(), true);
    await write(batch.take());
  } catch (error) {
    throw located(error, codec.name, lines);
  }
}
