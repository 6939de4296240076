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
import { printError } from "./output/messages.ts";

/** Says what went wrong, and gives the exit status for it. */
async function report(error: unknown): Promise<number> {
  if (error instanceof ClosedPipe) return SUCCESS;
  await printError((error as Error).message);
  // What the libraries find out of range is a size, alphabet or bound from the
  // command line.
  const isUsage = error instanceof UsageError || error instanceof RangeError;
  return isUsage ? BAD_USAGE : BAD_DATA;
}

/**
 * Runs `xenc` with `args`, and gives its exit status: 0, 1 for bad data or I/O,
 * or 2 for bad usage.
 */
export async function run(args: readonly string[]): Promise<number> {
  try {
    const call = plainCall(args);
    if (!call) return await (await import("./program.ts")).runProgram(args);
    await transcode(...call);
    return SUCCESS;
  } catch (error) {
    return report(error);
  }
}
