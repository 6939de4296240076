import { closeSync, fstatSync, openSync, read } from "node:fs";
import { codeOf, systemFailure, UsageError } from "./failure.ts";

/** Bytes to read. */
export interface Source {
  /** How many there are, where that is known. */
  readonly size?: number;
  /** Each chunk is good until the next one is asked for. */
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

// Whole blocks of every format, so that nothing is held over between reads.
const READ_SIZE = 983040;

/** Waits a moment for a pipe that another program has made non-blocking. */
export function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1));
}

async function readSome(
  fd: number,
  name: string,
  buffer: Uint8Array,
): Promise<Uint8Array> {
  for (;;) {
    const [error, count] = await new Promise<[unknown, number]>((resolve) =>
      read(
        fd,
        buffer,
        0,
        buffer.length,
        null,
        (error, count) => resolve([error, count]),
      )
    );
    if (!error) return buffer.subarray(0, count ?? 0);
    if (codeOf(error) === "EOF") return buffer.subarray(0, 0); // a pipe on Windows
    if (codeOf(error) !== "EAGAIN") throw systemFailure(`read ${name}`, error);
    await pause();
  }
}

async function* chunksOf(
  fd: number,
  name: string,
  ahead: boolean,
): AsyncGenerator<Uint8Array> {
  const buffers = [new Uint8Array(READ_SIZE), new Uint8Array(READ_SIZE)];
  let next: Promise<Uint8Array> | undefined;
  try {
    for (let turn = 0;; turn ^= 1) {
      const chunk = await (next ?? readSome(fd, name, buffers[turn]));
      if (!chunk.length) return;
      if (ahead) (next = readSome(fd, name, buffers[turn ^ 1])).catch(() => {}); // awaited next turn
      yield chunk;
    }
  } finally {
    await next?.catch(() => {});
    if (fd) closeSync(fd);
  }
}

/** The bytes of `text` if it is given, or else of `file` or standard input. */
export function openSource(file?: string, text?: string): Source {
  if (text !== undefined) {
    if (file !== undefined) {
      throw new UsageError("give a FILE or --text, not both");
    }
    return { chunks: [new TextEncoder().encode(text)] };
  }
  const piped = file === undefined || file === "-";
  const name = piped ? "standard input" : file;
  try {
    const fd = piped ? 0 : openSync(file, "r");
    const stats = fstatSync(fd);
    if (stats.isDirectory()) throw { code: "EISDIR" };
    // Only a file is read ahead: a read that waits on a pipe would delay the
    // exit.
    return {
      size: stats.isFile() ? stats.size : undefined,
      chunks: chunksOf(fd, name, stats.isFile()),
    };
  } catch (error) {
    throw systemFailure(`read ${name}`, error);
  }
}
