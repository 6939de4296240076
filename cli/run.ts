// Runs a command line, and turns how it ended into a message and a status.

import { plainCall } from "./arguments/plain_call.ts";
import { transcode } from "./commands/transcode.ts";
import {
  BAD_DATA,
  BAD_USAGE,
  ClosedPipe,
  SUCCESS,
  UsageError,
} from "./host/failure.ts";
import { printError, printWarning, type Warn } from "./output/messages.ts";

/** The runtimes put this for each byte of an argument that is no UTF-8. */
const REPLACEMENT = "\ufffd";

/** Says what went wrong, and gives the exit status for it. */
async function report(error: unknown): Promise<number> {
  await printError((error as Error).message);
  // What the libraries find out of range is a size, alphabet or bound from the
  // command line.
  const isUsage = error instanceof UsageError || error instanceof RangeError;
  return isUsage ? BAD_USAGE : BAD_DATA;
}

async function dispatch(args: readonly string[], warn: Warn): Promise<number> {
  const call = plainCall(args);
  if (!call) return (await import("./program.ts")).runProgram(args, warn);
  await transcode(...call, warn);
  return SUCCESS;
}

/**
 * Runs `xenc` with `args`, and gives its exit status: 0, 1 for bad data or I/O,
 * or 2 for bad usage.
 */
export async function run(args: readonly string[]): Promise<number> {
  // The first warning waits for the end, so that it has a line to itself on a
  // terminal, and an error takes its place.
  let warning: string | undefined;
  try {
    const status = await dispatch(args, (message) => warning ??= message);
    if (status !== SUCCESS) return status;
  } catch (error) {
    if (!(error instanceof ClosedPipe)) return report(error);
  }
  if (args.some((arg) => arg.includes(REPLACEMENT))) {
    warning ??=
      "an argument has U+FFFD, which takes the place of bytes that are no UTF-8 (give exact bytes on standard input)";
  }
  if (warning) await printWarning(warning);
  return SUCCESS;
}
