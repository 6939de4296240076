// `xenc FORMAT`: joins a format's encoder or decoder to the input, the output
// and the terminal.

import { formatOf } from "@x/radix/kit";
import { accelerate } from "@x/simd";
import { ClosedPipe, Failure, UsageError } from "../host/failure.ts";
import { runtimeFiles } from "../host/runtime.ts";
import { openSource, type Source } from "../input/source.ts";
import { printWarning } from "../output/messages.ts";
import { Progress } from "../output/progress.ts";
import { isStandardOutput, withSink, type Write } from "../output/sink.ts";
import { textOnly } from "../output/terminal.ts";
import type { DecodeOptions } from "./decode.ts";
import { encode } from "./encode.ts";
import type { FormatEntry, FramedEntry } from "./formats.ts";
import type { Frame } from "./framed/format.ts";

/** The options of `xenc FORMAT`. */
export interface TranscodeOptions extends Frame {
  decode?: boolean;
  wrap?: number;
  mode?: DecodeOptions["mode"];
  strict?: boolean;
  ignoreGarbage?: boolean;
  text?: string;
  output?: string;
}

/** One format in one direction, with its options settled. */
interface Conversion {
  /** Whether it reads all its input before it writes. */
  gathers: boolean;
  run(chunks: Source["chunks"], write: Write): Promise<void>;
}

function modeOf({ mode, strict }: TranscodeOptions): DecodeOptions["mode"] {
  if (!strict) return mode ?? "loose";
  if (mode === undefined || mode === "strict") return "strict";
  throw new UsageError(
    `Cannot decode in two modes: give --strict or --mode ${mode}, not both`,
  );
}

async function conversionFor(
  format: FormatEntry | FramedEntry,
  options: TranscodeOptions,
  warn: DecodeOptions["warn"],
): Promise<Conversion> {
  const { ignoreGarbage, wrap } = options;
  const reading = { mode: modeOf(options), ignoreGarbage, warn };
  if ("loadFramed" in format) {
    const framed = await format.loadFramed();
    const { framedDecoder, framedEncoder } = await import("./framed/run.ts");
    const run = options.decode
      ? framedDecoder(framed, reading)
      : framedEncoder(framed, { ...options, warn });
    return { gathers: true, run };
  }
  const codec = accelerate(await format.load());
  const gathers = formatOf(codec, "convert").kind === "whole";
  if (!options.decode) {
    return {
      gathers,
      run: (chunks, write) => encode(codec, chunks, write, wrap),
    };
  }
  // Reading pasted text takes many modules, which encoding need not wait for.
  const { decode } = await import("./decode.ts");
  return {
    gathers,
    run: (chunks, write) => decode(codec, chunks, write, reading),
  };
}

/** Runs `conversion`, with what a terminal needs on either end. */
async function convert(
  conversion: Conversion,
  file: string | undefined,
  options: TranscodeOptions,
): Promise<void> {
  const { isTerminal, tell } = await runtimeFiles();
  const source = await openSource(file, options.text);
  const onScreen = isStandardOutput(options.output) && await isTerminal(1);
  const typed = !source.size && (file ?? "-") === "-" && await isTerminal(0);
  // The line of progress would mix with text that is typed, or that streams by.
  const { gathers } = conversion;
  const isWatched = !typed && (gathers || !onScreen) && await isTerminal(2);
  const progress = new Progress(tell);
  const chunks = isWatched
    ? progress.watch(source.chunks, { size: source.size, gathers })
    : source.chunks;

  const toScreen = (write: Write): Promise<void> =>
    conversion.run(chunks, (bytes) => {
      if (bytes.length) progress.erase();
      return write(bytes);
    });
  const produce = (write: Write): Promise<void> => {
    if (!onScreen) return conversion.run(chunks, write);
    return options.decode ? textOnly(write, toScreen) : toScreen(write);
  };
  try {
    await withSink(options.output, produce, { startsLate: gathers });
  } finally {
    progress.erase();
  }
}

/** `error`, with the library's advice on a limit put in the command's terms. */
function asFailure(error: RangeError): Failure {
  const advice = "(a format such as base64 has no limit)";
  const message = error.message.replace(/\([^()]*maxBytes[^()]*\)/, advice);
  return new Failure(message, { cause: error });
}

/** Runs `xenc FORMAT`. */
export async function transcode(
  format: FormatEntry | FramedEntry,
  file: string | undefined,
  options: TranscodeOptions,
): Promise<void> {
  // A warning waits for the end, so that it has a line to itself on a terminal,
  // and an error takes its place.
  let warning: string | undefined;
  const conversion = await conversionFor(format, options, (message) => {
    warning ??= message;
  });
  try {
    await convert(conversion, file, options);
  } catch (error) {
    // The options are settled by now, so what is out of range is the input.
    if (error instanceof RangeError) throw asFailure(error);
    if (!(error instanceof ClosedPipe)) throw error;
  }
  if (warning) await printWarning(warning);
}
