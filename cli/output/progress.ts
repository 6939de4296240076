// The line on a terminal that shows that long work is going on.

import type { Chunks } from "../host/files.ts";

const MEBIBYTE = 1 << 20;
const BAR_WIDTH = 24;

// In milliseconds: short work shows nothing, and the bar does not flicker.
const FIRST_DELAY = 500;
const REDRAW_DELAY = 100;

/** Less input than this converts as one number within the first delay. */
const SLOW_NUMBER = MEBIBYTE / 4;

const TO_LINE_START = "\r";
const ERASE_REST_OF_LINE = "\x1b[K";

function describeReading(done: number, size?: number): string {
  const amount = `${(done / MEBIBYTE).toFixed(0)} MiB`;
  if (!size) return amount;
  const share = Math.min(1, done / size);
  const bar = "#".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
  return `[${bar}] ${Math.floor(share * 100)}% ${amount}`;
}

function describeConverting(size: number): string {
  const amount = `${(size / MEBIBYTE).toFixed(1)} MiB`;
  return `Converting ${amount}, which can take a while (Ctrl-C stops it)`;
}

/** The work that is watched. */
export interface Work {
  /** How many bytes it will read, if that is known. */
  size?: number;
  /** Whether it reads all its input, and only then converts it. */
  gathers: boolean;
}

/** One line that is written over, and erased in the end. */
export class Progress {
  readonly #tell: (text: string) => void;
  #shown = false;

  /** `tell` writes to the terminal. */
  constructor(tell: (text: string) => void) {
    this.#tell = tell;
  }

  /** Passes `chunks` on, and shows how far the work on them has come. */
  async *watch(
    chunks: Chunks,
    { size, gathers }: Work,
  ): AsyncGenerator<Uint8Array> {
    let due = Date.now() + FIRST_DELAY;
    let done = 0;
    for await (const chunk of chunks) {
      yield chunk;
      done += chunk.length;
      if (Date.now() < due) continue;
      due = Date.now() + REDRAW_DELAY;
      this.#show(describeReading(done, size));
    }
    // The conversion is one long call, so this line must be there before it.
    if (gathers && done >= SLOW_NUMBER) this.#show(describeConverting(done));
  }

  /** Passes `chunks` on to the same screen, with the line out of their way. */
  async *makeWay(chunks: Chunks): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      if (chunk.length) this.erase();
      yield chunk;
    }
  }

  /** Erases the line, if it is there. */
  erase(): void {
    if (this.#shown) this.#tell(TO_LINE_START + ERASE_REST_OF_LINE);
    this.#shown = false;
  }

  #show(line: string): void {
    this.#shown = true;
    this.#tell(TO_LINE_START + line + ERASE_REST_OF_LINE);
  }
}
