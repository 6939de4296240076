// `xenc FORMAT`: joins a conversion to the input, the output and the terminal.

import { Failure } from "../host/failure.ts";
import { runtimeFiles } from "../host/runtime.ts";
import { openSource } from "../input/source.ts";
import type { Warn } from "../output/messages.ts";
import { Progress } from "../output/progress.ts";
import { isStandardOutput, writeChunks } from "../output/sink.ts";
import { textOnly } from "../output/terminal.ts";
import { streams } from "./format.ts";
import type { AnyEntry } from "./formats.ts";
import { planFor, type PlanOptions } from "./plan.ts";
import { shortOr } from "./short_input.ts";

/** The options of `xenc FORMAT`. */
export interface TranscodeOptions extends PlanOptions {
  text?: string;
  output?: string;
}

/** Runs `xenc FORMAT`. */
export async function transcode(
  format: AnyEntry,
  file: string | undefined,
  options: TranscodeOptions,
  warn: Warn,
): Promise<void> {
  const plan = await planFor(format, options, warn);
  const { from, to } = plan;
  const gathers = !options.lines &&
    Boolean((from && !streams(from)) || (to && !streams(to.codec)));
  const { isTerminal, tell } = await runtimeFiles();
  const source = await openSource(file, options.text);
  const { size } = source;
  const onScreen = isStandardOutput(options.output) && await isTerminal(1);
  const typed = !size && (file ?? "-") === "-" && await isTerminal(0);
  // The line of progress would mix with text that is typed, or that streams by.
  const isWatched = !typed && (gathers || !onScreen) && await isTerminal(2);
  const progress = new Progress(tell);
  const chunks = isWatched
    ? progress.watch(source.chunks, { size, gathers })
    : source.chunks;
  let result = options.lines
    ? (await import("./column.ts")).asColumn(plan, chunks)
    : shortOr(plan, chunks, async function* (all) {
      yield* (await import("./one_value.ts")).asOneValue(plan, all, source);
    });
  if (onScreen) {
    result = progress.makeWay(to ? result : textOnly(result));
  }
  try {
    await writeChunks(result, options.output, { startsLate: gathers });
  } catch (error) {
    // The options are settled by now, so what is out of range is the input.
    if (!(error instanceof RangeError)) throw error;
    throw new Failure(error.message, { cause: error });
  } finally {
    progress.erase();
  }
}
