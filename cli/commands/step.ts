// The command's work is a row of steps between the input and the output.

import type { Chunks } from "../host/files.ts";

/**
 * Turns chunks into chunks. It keeps none that it takes. Each that it gives
 * stays as it is while the next is made, so that it can be written meanwhile.
 */
export type Step = (chunks: Chunks) => Chunks;

/** A step, and what the input and the output need to know of it. */
export interface Work {
  readonly run: Step;
  /** Whether it reads all its input before it writes. */
  readonly gathers: boolean;
  /** Where it would have its input read to. */
  readonly memory?: Uint8Array;
}

/** Takes a line about a result that is given, but may not be what was wanted. */
export type Warn = (message: string) => void;

/** The step that is all of `steps`, in order. */
export function chain(...steps: Step[]): Step {
  return (input) => steps.reduce((chunks, step) => step(chunks), input);
}
