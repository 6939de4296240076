// Where results go: standard output, or the file of `-o`.

import { ClosedPipe, codeOf, systemFailure } from "../host/failure.ts";
import {
  type Chunks,
  type Output,
  type OutputOptions,
  pause,
} from "../host/files.ts";
import { runtimeFiles } from "../host/runtime.ts";

// Known by sight, since Deno needs every permission to look them up.
const STANDARD_OUTPUT = ["-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"];

/** How many characters of lines are gathered for one write. */
const LINES_AT_ONCE = 16384;

/** Whether `path` means standard output. */
export function isStandardOutput(path?: string): path is undefined {
  return path === undefined || STANDARD_OUTPUT.includes(path);
}

async function open(
  path: string | undefined,
  options: OutputOptions,
): Promise<Output> {
  return isStandardOutput(path)
    ? (await runtimeFiles()).standardOutput()
    : (await import("./output_file.ts")).openOutput(path, options);
}

async function writeAll(output: Output, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length;) {
    try {
      at += await output.write(bytes.subarray(at));
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      await pause();
    }
  }
}

/**
 * Writes `chunks` to `path`, or to standard output, each while the next is made.
 * So a chunk must stay as it is until then. If that fails or is interrupted, a file at `path` stays as it was.
 */
export async function writeChunks(
  chunks: Chunks,
  path?: string,
  options: OutputOptions = {},
): Promise<void> {
  const name = isStandardOutput(path) ? "standard output" : path;
  const fail = (error: unknown): never => {
    if (codeOf(error) === "EPIPE") throw new ClosedPipe();
    throw systemFailure(`write ${name}`, error);
  };
  const output = await open(path, options).catch(fail);
  let writing: Promise<void> | undefined;
  try {
    for await (const chunk of chunks) {
      await writing;
      writing = writeAll(output, chunk).catch(fail);
      writing.catch(() => {}); // It is thrown where `writing` is awaited.
    }
    await writing;
    await output.commit?.().catch(fail);
  } finally {
    // After a fault in the input, a write may still be under way.
    await Promise.allSettled([writing]);
    output.close?.();
  }
}

function* chunksOfLines(lines: Iterable<string>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let text = "";
  for (const line of lines) {
    text += line + "\n";
    if (text.length < LINES_AT_ONCE) continue;
    yield encoder.encode(text);
    text = "";
  }
  yield encoder.encode(text);
}

/** Prints `lines`, as they come, on standard output. */
export function printLines(lines: Iterable<string>): Promise<void> {
  return writeChunks(chunksOfLines(lines));
}
