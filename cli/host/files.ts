// Reading and writing, on any runtime. Errors carry the system's `code`.

/** Bytes in parts. Each is good until the next one is asked for. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A file, pipe or device that is open for reading. */
export interface Input {
  /** How many bytes it holds, if it is known to be a plain file. */
  readonly size?: number;
  /** Reads into `buffer`, and gives the count: 0 or `null` at the end. */
  read(buffer: Uint8Array): Promise<number | null>;
  close?(): void;
}

/** A file, pipe or device that is open for writing. */
export interface Output {
  /** Writes as many of `bytes` as it can, and gives the count. */
  write(bytes: Uint8Array): number | Promise<number>;
  /** Makes what was written final. */
  commit?(): Promise<void>;
  /** Closes it, and undoes what is not final. */
  close?(): void;
}

/** How an output will be used. */
export interface OutputOptions {
  /** Whether long work that cannot pause may come before the first write. */
  startsLate?: boolean;
}

/** The files of one runtime. */
export interface Files {
  /** Opens `path`, or standard input. */
  openInput(path?: string): Input;
  standardOutput(): Output;
  /** Writes `text` on standard error. */
  tell(text: string): void;
  /** Whether standard input (0), output (1) or error (2) is a terminal. */
  isTerminal(fd: 0 | 1 | 2): boolean | Promise<boolean>;
}

/** Waits a moment for a pipe that another program has made non-blocking. */
export function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1));
}
