// Reading and writing on Deno, with no node: module.

import { codeOf } from "./failure.ts";
import type { Files, Input, Output } from "./files.ts";
import { unambiguous } from "./paths.ts";

/** Whether the program has this permission with no need to ask. */
function may(name: "read" | "write"): boolean {
  return Deno.permissions.querySync({ name }).state === "granted";
}

/**
 * Whether `error` is the system or Deno saying no. A shortcut that is refused
 * leaves the plain way.
 */
function isRefusal(error: unknown): boolean {
  return codeOf(error) !== "" || error instanceof Deno.errors.NotCapable;
}

/** What is at `path`, if that can be known. */
function lookAt(path: string): Deno.FileInfo | undefined {
  try {
    return may("read") ? Deno.statSync(path) : undefined;
  } catch (error) {
    // Windows has no /dev, and Deno guards it.
    if (!isRefusal(error)) throw error;
  }
}

function sizeOf(info?: Deno.FileInfo): number | undefined {
  return info?.isFile ? info.size : undefined;
}

function openInput(path?: string): Input {
  if (path === undefined) {
    return {
      size: sizeOf(lookAt("/dev/stdin")),
      read: (buffer) => Deno.stdin.read(buffer),
    };
  }
  const file = Deno.openSync(unambiguous(path, Deno.realPathSync));
  return {
    size: sizeOf(file.statSync()),
    read: (buffer) => file.read(buffer),
    close: () => file.close(),
  };
}

/**
 * Standard output opened anew, if it is a pipe or device and that is allowed. A
 * plain file would not share its position with the shell.
 */
function reopenedOutput(): Output | undefined {
  const path = "/dev/stdout";
  const info = lookAt(path);
  if (!info?.isFifo && !info?.isCharDevice || !may("write")) return;
  let reader: Deno.FsFile | undefined;
  try {
    // While this is open, a named pipe does not wait for a reader to come.
    if (info.isFifo) reader = Deno.openSync(path, { read: true, write: true });
    // Opening this device makes a new terminal.
    else if (Deno.realPathSync(path).endsWith("/ptmx")) return;
    const file = Deno.openSync(path, { write: true });
    return {
      // A pipe is mostly waited for, which another thread can do.
      write: (bytes) => info.isFifo ? file.write(bytes) : file.writeSync(bytes),
      close: () => file.close(),
    };
  } catch (error) {
    // It may be another user's.
    if (!isRefusal(error)) throw error;
  } finally {
    reader?.close();
  }
}

// `Deno.stdout` is the last choice. It searches all it is given for line ends,
// and when a non-blocking output is full it does not say how much it took, so
// that trying again would repeat bytes.
function standardOutput(): Output {
  return reopenedOutput() ?? {
    write(bytes): number {
      try {
        return Deno.stdout.writeSync(bytes);
      } catch (error) {
        if (codeOf(error) !== "EAGAIN") throw error;
        throw new Error("it is non-blocking and full (use -o FILE)", {
          cause: error,
        });
      }
    },
  };
}

/** The files of Deno. */
export const denoFiles: Files = {
  openInput,
  standardOutput,
  tell(text): void {
    let bytes = new TextEncoder().encode(text);
    while (bytes.length) bytes = bytes.subarray(Deno.stderr.writeSync(bytes));
  },
  isTerminal: (fd) => [Deno.stdin, Deno.stdout, Deno.stderr][fd].isTerminal(),
};
