// `xenc FORMAT`: encoding and decoding, as streams.

import { type Codec, DecodeError } from "@x/radix";
import { chunkDecoder, chunkEncoder, grouper } from "@x/radix/kit";
import { accelerate } from "@x/simd";
import { ArmourError, unwrapper } from "./armour.ts";
import { Failure } from "./failure.ts";
import type { FormatEntry } from "./formats.ts";
import { Lines } from "./lines.ts";
import { savedText } from "./saved_text.ts";
import { isStandardOutput, withSink, type Write } from "./sink.ts";
import { openSource, type Source } from "./source.ts";
import { isTerminal, textOnly, withProgress } from "./terminal.ts";

/** The options of `xenc FORMAT`. */
export interface TranscodeOptions {
  decode?: boolean;
  wrap?: number;
  strict?: boolean;
  text?: string;
  output?: string;
}

/** What whole-number formats take here. */
export const MAX_BYTES = 16777216;

// Strings of this size stay in the cache, and out of the slow heap for large
// ones.
const PIECE = 61440;

/** Calls `convert` on each piece of the input, and once more at its end. */
async function eachPiece(
  chunks: Source["chunks"],
  convert: (bytes: Uint8Array, last: boolean) => Promise<void>,
): Promise<void> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      await convert(chunk.subarray(at, at + PIECE), false);
    }
  }
  await convert(new Uint8Array(), true);
}

async function encode(
  codec: Codec,
  chunks: Source["chunks"],
  write: Write,
  wrap = 0,
): Promise<void> {
  const toText = chunkEncoder(codec, { maxBytes: MAX_BYTES });
  const toLines = wrap ? grouper(wrap, "\n") : undefined;
  const encoder = new TextEncoder();
  let codes = new Uint8Array(4 * PIECE);
  // As in basenc, wrapping no text gives no lines.
  let ending = wrap ? "" : "\n";
  await eachPiece(chunks, (bytes, last): Promise<void> => {
    let text = toText(bytes, last);
    if (text) ending = "\n";
    text = (toLines?.(text) ?? text) + (last ? ending : "");
    if (text.length > codes.length) codes = new Uint8Array(text.length);
    return write(codes.subarray(0, encoder.encodeInto(text, codes).written));
  });
}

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

async function decode(
  codec: Codec,
  chunks: Source["chunks"],
  write: Write,
  strict?: boolean,
): Promise<void> {
  const toText = savedText();
  const unwrap = codec.name.startsWith("base64") ? unwrapper() : undefined;
  const lines = new Lines();
  const toBytes = chunkDecoder(codec, {
    mode: strict ? "strict" : "loose",
    maxBytes: MAX_BYTES,
  });
  try {
    await eachPiece(chunks, async (bytes, last): Promise<void> => {
      const text = toText(bytes, last);
      const parts = toBytes(lines.join(unwrap?.(text, last) ?? text), last);
      if (parts.length) lines.settle();
      for (const part of parts) {
        await write(part);
        // Freed at once, its memory serves the next part. Left to the
        // collector, each part gets fresh pages, which cost more than decoding
        // it.
        part.buffer.transfer?.(0);
      }
    });
  } catch (error) {
    throw located(error, codec.name, lines);
  }
}

/** Runs `xenc FORMAT`. */
export async function transcode(
  format: FormatEntry,
  file: string | undefined,
  options: TranscodeOptions,
): Promise<void> {
  const codec = accelerate(await format.load());
  const source = openSource(file, options.text);
  const onScreen = isStandardOutput(options.output) && await isTerminal(1);
  const typed = !source.size && (file ?? "-") === "-" && await isTerminal(0);
  const chunks = !onScreen && !typed && await isTerminal(2)
    ? withProgress(source)
    : source.chunks;
  try {
    await withSink(options.output, (write: Write): Promise<void> => {
      if (!options.decode) return encode(codec, chunks, write, options.wrap);
      const run = (write: Write): Promise<void> =>
        decode(codec, chunks, write, options.strict);
      return onScreen ? textOnly(write, run) : run(write);
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new Failure(
      error.message.replace(
        "raise maxBytes",
        "a format such as base64 has no limit",
      ),
    );
  }
}
