// `xenc FORMAT`: joins a conversion to the input, the output and the terminal.

import { Failure } from "../host/failure.ts";
import { runtimeFiles } from "../host/runtime.ts";
import { openSource } from "../input/source.ts";
import { Progress } from "../output/progress.ts";
import { isStandardOutput, writeChunks } from "../output/sink.ts";
import { textOnly } from "../output/terminal.ts";
import type { AnyEntry } from "./formats.ts";
import { asOneValue } from "./one_value.ts";
import { planFor, type PlanOptions } from "./plan.ts";
import type { Warn } from "./step.ts";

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
  const { run, gathers, memory } = options.lines
    ? await (await import("./column.ts")).asColumn(plan)
    : await asOneValue(plan, options.wrap);
  const { isTerminal, tell } = await runtimeFiles();
  const { size, chunks } = await openSource(file, options.text, memory);
  const onScreen = isStandardOutput(options.output) && await isTerminal(1);
  const typed = !size && (file ?? "-") === "-" && await isTerminal(0);
  // The line of progress would mix with text that is typed, or that streams by.
  const isWatched = !typed && (gathers || !onScreen) && await isTerminal(2);
  const progress = new Progress(tell);
  let result = run(
    isWatched ? progress.watch(chunks, { size, gathers }) : chunks,
  );
  if (onScreen) {
    result = progress.makeWay(plan.to ? result : textOnly(result));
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
