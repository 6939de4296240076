// `xenc FORMAT`: encoding and decoding, as streams.

import { accelerate } from "@x/simd";
import { decode } from "./decode.ts";
import { encode } from "./encode.ts";
import { Failure } from "../host/failure.ts";
import type { FormatEntry } from "./formats.ts";
import { runtimeFiles } from "../host/runtime.ts";
import { isStandardOutput, withSink, type Write } from "../output/sink.ts";
import { openSource } from "../input/source.ts";
import { textOnly, withProgress } from "./terminal.ts";

/** The options of `xenc FORMAT`. */
export interface TranscodeOptions {
  decode?: boolean;
  wrap?: number;
  strict?: boolean;
  text?: string;
  output?: string;
}

/** Runs `xenc FORMAT`. */
export async function transcode(
  format: FormatEntry,
  file: string | undefined,
  options: TranscodeOptions,
): Promise<void> {
  const codec = accelerate(await format.load());
  const { isTerminal } = await runtimeFiles();
  const source = await openSource(file, options.text);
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
