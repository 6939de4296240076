import { ClosedPipe, codeOf, systemFailure } from "../host/failure.ts";
import { type Output, pause } from "../host/files.ts";
import { runtimeFiles } from "../host/runtime.ts";

/**
 * Starts to write `bytes`, which must stay as they are until the next call
 * resolves.
 */
export type Write = (bytes: Uint8Array) => Promise<void>;

/** Whether `path` means standard output. */
export function isStandardOutput(path?: string): path is undefined {
  return path === undefined || path === "-" || path === "/dev/stdout";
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
 * Has `produce` write to `path`, or to standard output. If it fails or is
 * interrupted, a file at `path` stays as it was.
 */
export async function withSink(
  path: string | undefined,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  const fail = (error: unknown): never => {
    if (codeOf(error) === "EPIPE") throw new ClosedPipe();
    throw systemFailure(
      `write ${isStandardOutput(path) ? "standard output" : path}`,
      error,
    );
  };
  const opening = isStandardOutput(path)
    ? runtimeFiles().then((files) => files.standardOutput())
    : import("./output_file.ts").then(({ openOutput }) => openOutput(path));
  const output = await opening.catch(fail);
  let writing: Promise<void> | undefined;
  try {
    await produce(async (bytes: Uint8Array): Promise<void> => {
      await writing;
      writing = writeAll(output, bytes).catch(fail);
      writing.catch(() => {}); // awaited next turn
    });
    await writing;
    await output.commit?.().catch(fail);
  } finally {
    await writing?.catch(() => {});
    output.close?.();
  }
}

/** Prints `lines`, as they come, on standard output. */
export function printLines(lines: Iterable<string>): Promise<void> {
  return withSink(undefined, async (write: Write): Promise<void> => {
    const encoder = new TextEncoder();
    let text = "";
    for (const line of lines) {
      text += line + "\n";
      if (text.length < 16384) continue;
      await write(encoder.encode(text));
      text = "";
    }
    await write(encoder.encode(text));
  });
}
