// Reading and writing on Node and Bun.

import {
  closeSync,
  fstatSync,
  openSync,
  read,
  statSync,
  write,
  writeSync,
} from "node:fs";
import { codeOf } from "./failure.ts";
import type { Files, Input, Output } from "./files.ts";

function openInput(path?: string): Input {
  const fd = path === undefined ? 0 : openSync(path, "r");
  const stats = fstatSync(fd);
  return {
    size: stats.isFile() ? stats.size : undefined,
    read: (buffer) =>
      new Promise((resolve, reject) =>
        read(fd, buffer, 0, buffer.length, null, (error, count) => {
          // On Windows, a pipe ends with an error.
          if (error && codeOf(error) !== "EOF") reject(error);
          else resolve(error ? 0 : count);
        })
      ),
    close: fd ? () => closeSync(fd) : undefined,
  };
}

function standardOutput(): Output {
  if (!fstatSync(1).isFIFO()) return { write: (bytes) => writeSync(1, bytes) };
  // A pipe is mostly waited for, which another thread can do.
  return {
    write: (bytes) =>
      new Promise((resolve, reject) =>
        write(
          1,
          bytes,
          (error, count) => error ? reject(error) : resolve(count),
        )
      ),
  };
}

// Loading node:tty takes longer than a short run, so files, pipes and /dev/null
// go without.
async function isTerminal(fd: number): Promise<boolean> {
  const stats = fstatSync(fd);
  if (!stats.isCharacterDevice()) return false;
  const nothing = statSync("/dev/null", { throwIfNoEntry: false });
  return stats.rdev !== nothing?.rdev && (await import("node:tty")).isatty(fd);
}

/** The files of Node and Bun. */
export const nodeFiles: Files = {
  openInput,
  standardOutput,
  tell: (text) => void writeSync(2, text),
  isTerminal,
};
