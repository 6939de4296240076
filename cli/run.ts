import { DecodeError } from "@x/radix";
import { ClosedPipe, Failure, UNSAFE, UsageError } from "./host/failure.ts";
import { plainCall } from "./plain_call.ts";
import { runtimeFiles } from "./host/runtime.ts";
import { transcode } from "./commands/transcode.ts";

/**
 * Prints `message` on standard error, as one line that is safe for a terminal.
 */
async function complain(message: string): Promise<void> {
  const line = message.replace(
    UNSAFE,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
  try {
    (await runtimeFiles()).tell(`xenc: ${line}\n`);
  } catch { /* With nowhere to say it, the exit status must do. */ }
}

/** Says what went wrong, and gives the exit status for it. */
async function report(error: unknown): Promise<number> {
  if (error instanceof ClosedPipe) return 0;
  await complain((error as Error).message);
  if (error instanceof Failure || error instanceof DecodeError) return 1;
  // What else the libraries refuse is a size, alphabet or bound from the
  // command line.
  return error instanceof UsageError || error instanceof RangeError ? 2 : 1;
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
    return 0;
  } catch (error) {
    return report(error);
  }
}
