// Where input comes from: a file, standard input, or the text of `-t`.

import {
  causeOf,
  codeOf,
  Failure,
  systemFailure,
  UsageError,
} from "../host/failure.ts";
import { type Chunks, type Input, pause } from "../host/files.ts";
import { runtimeFiles } from "../host/runtime.ts";

/** Bytes to read. */
export interface Source {
  /** How many there are, where that is known. */
  readonly size?: number;
  readonly chunks: Chunks;
  /** Has later reads go to `memory`, which has room for two. */
  readInto?(memory: Uint8Array): void;
}

/**
 * Whole blocks of every format, so that nothing is held over between reads. At
 * half this size, the edges of the reads make decoding a tenth slower.
 */
export const READ_SIZE = 1966080;

// Strings made of this many bytes stay in the cache, and out of the slow heap
// for large ones.
const PIECE = 61440;

async function readSome(
  input: Input,
  name: string,
  buffer: Uint8Array,
): Promise<Uint8Array> {
  for (;;) {
    try {
      return buffer.subarray(0, await input.read(buffer) ?? 0);
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") {
        throw systemFailure(`read ${name}`, error);
      }
      await pause();
    }
  }
}

async function* chunksOf(
  input: Input,
  name: string,
  nextBuffer: () => Uint8Array,
): AsyncGenerator<Uint8Array> {
  let next: Promise<Uint8Array> | undefined;
  try {
    for (;;) {
      const chunk = await (next ?? readSome(input, name, nextBuffer()));
      if (!chunk.length) return;
      // Only a file is read ahead: a read that waits on a pipe would delay the
      // exit.
      if (input.size !== undefined) {
        next = readSome(input, name, nextBuffer());
        next.catch(() => {}); // It is thrown where `next` is awaited.
      }
      yield chunk;
    }
  } finally {
    // If the reader stopped early, a read may still be under way.
    await Promise.allSettled([next]);
    input.close?.();
  }
}

function sourceOf(input: Input, name: string): Source {
  let memory: Uint8Array = new Uint8Array(2 * READ_SIZE);
  let start = 0;
  const nextBuffer = (): Uint8Array => {
    start = READ_SIZE - start;
    return memory.subarray(start, start + READ_SIZE);
  };
  const chunks = chunksOf(input, name, nextBuffer);
  return { size: input.size, chunks, readInto: (other) => memory = other };
}

/** The ways that the system says that a path leads to no file. */
const MISSING = ["ENOENT", "ENOTDIR", "ENAMETOOLONG"];

/** A text of this length may be a secret, and is kept out of messages. */
const SHORTEST_SECRET = 16;

/** Whether `argument`, which names no file, was likely meant as the input. */
function looksLikeText(argument: string): boolean {
  // An extension, such as ".txt", or the start of a path.
  if (/\.[a-z][a-z\d]{0,5}$|^[.~]+\//i.test(argument)) return false;
  if (!argument.includes("/")) return true;
  // Base64 has slashes too, but also padding or long runs of both cases.
  const parts = argument.split("/");
  return /^data:|=$|\+/.test(argument) ||
    parts.some((part) =>
      /^(?=.*[a-z][A-Z])(?=.*\d)[a-zA-Z\d]{12,}$/.test(part)
    );
}

function openingFailure(path: string, error: unknown): Failure {
  if (!MISSING.includes(codeOf(error)) || !looksLikeText(path)) {
    return systemFailure(`read ${path}`, error);
  }
  const name = path.length < SHORTEST_SECRET ? path : "the FILE argument";
  return new Failure(
    `Cannot read ${name}: ${
      causeOf(error)
    } (if it is the text itself, put -t before it)`,
    { cause: error },
  );
}

/** The bytes of `text` if it is given, or else of `file` or standard input. */
export async function openSource(
  file?: string,
  text?: string,
): Promise<Source> {
  if (text !== undefined) {
    if (file !== undefined) {
      throw new UsageError(
        "Cannot read two inputs: give a FILE or --text, not both",
      );
    }
    return { chunks: [new TextEncoder().encode(text)] };
  }
  const path = file === "-" ? undefined : file;
  const name = path ?? "standard input";
  try {
    const input = (await runtimeFiles()).openInput(path);
    return sourceOf(input, name);
  } catch (error) {
    throw path === undefined
      ? systemFailure(`read ${name}`, error)
      : openingFailure(path, error);
  }
}

/** `chunk` in pieces, by default of the size that is best made into a string. */
export function* piecesOf(
  chunk: Uint8Array,
  size: number = PIECE,
): Generator<Uint8Array> {
  for (let at = 0; at < chunk.length; at += size) {
    yield chunk.subarray(at, at + size);
  }
}
