// `xenc FORMAT -d`.

import { type Codec, DecodeError } from "@x/radix";
import { Failure } from "../host/failure.ts";
import { pastedTextDecoder } from "../input/decoding.ts";
import { savedText } from "../input/saved_text.ts";
import { piecesOf, type Source } from "../input/source.ts";
import { TextFault } from "../input/stage.ts";
import { Batch } from "../output/batch.ts";
import type { Write } from "../output/sink.ts";
import { MAX_BYTES } from "./limit.ts";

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

/** How much of a text is kept, to try whether loose mode would read it. */
const LONGEST_RETRY = 65536;

/** Whether loose mode reads all of `text`, and has no doubt about it. */
function readsLoosely(codec: Codec, text: string): boolean {
  let sure = true;
  try {
    pastedTextDecoder(codec, {
      mode: "loose",
      maxBytes: MAX_BYTES,
      give(): void {},
      warn: () => sure = false,
    })(text, true);
  } catch (error) {
    if (error instanceof DecodeError || error instanceof TextFault) {
      return false;
    }
    throw error;
  }
  return sure;
}

/**
 * The message of `error` in the command's terms. The library's advice names
 * options and functions, so it gives way to ours. `text` is what was read.
 */
function reworded(
  error: DecodeError,
  codec: Codec,
  { mode }: DecodeOptions,
  text: string,
): string {
  const message = error.message
    .replace(/ \([^()]*(?:"loose"|decodePem)[^()]*\)$/, "")
    .replace(
      "U+FFFD is not in the alphabet",
      "the text is neither UTF-8 nor UTF-16",
    );
  // Wrong padding or trailing bits are what a stricter mode is chosen to find.
  const helps = mode !== "loose" && error.code === "character" &&
    text.length <= LONGEST_RETRY && readsLoosely(codec, text);
  const flag = mode === "strict" ? "--strict" : "--mode";
  return helps ? `${message} (leave out ${flag})` : message;
}

/** Writes the bytes of the text in `chunks`. */
export async function decode(
  codec: Codec,
  chunks: Source["chunks"],
  write: Write,
  options: DecodeOptions,
): Promise<void> {
  const batch = new Batch();
  let doubt: string | undefined;
  const decodeText = pastedTextDecoder(codec, {
    ...options,
    maxBytes: MAX_BYTES,
    give(bytes): void {
      batch.append(bytes);
      // Freed at once, its memory serves the next part. Left to the collector,
      // each part gets fresh pages, which cost more than decoding it.
      bytes.buffer.transfer?.(0);
    },
    warn: (message) => doubt ??= message,
  });
  const toText = savedText();
  let start = "";
  const read = (bytes: Uint8Array, last: boolean): void => {
    const text = toText(bytes, last);
    if (start.length <= LONGEST_RETRY) start += text;
    decodeText(text, last);
  };
  try {
    for await (const chunk of chunks) {
      for (const piece of piecesOf(chunk)) read(piece, false);
      await write(batch.take());
    }
    read(new Uint8Array(), true);
    await write(batch.take());
  } catch (error) {
    if (error instanceof TextFault) {
      throw new Failure(`Cannot decode ${codec.name}: ${error.message}`);
    }
    if (!(error instanceof DecodeError)) throw error;
    throw new Failure(reworded(error, codec, options, start));
  }
  // Only now, so that a text that fails gets one line and not two.
  if (doubt) options.warn(doubt);
}
