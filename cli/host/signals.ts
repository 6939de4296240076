// Ctrl-C and the other signals that end the process.

import process from "node:process";
import { pause } from "./files.ts";

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;

/** A shell reports death by a signal as this plus the signal's number. */
const SIGNAL_STATUS = 128;

/** How long a signal that we send ourselves may take, in milliseconds. */
const LONGEST_WAIT = 1000;

type Signal = keyof typeof SIGNALS;

/** Ends the process by `signal`, so that the shell sees why it ended. */
function dieOf(signal: Signal): never {
  process.kill(process.pid, signal);
  // Deno dies of it a moment later, and no work may go on until then.
  const nothing = new Int32Array(new SharedArrayBuffer(4));
  Atomics.wait(nothing, 0, 0, LONGEST_WAIT);
  process.exit(SIGNAL_STATUS + SIGNALS[signal]);
}

/**
 * Has a signal that ends the process call `cleanUp` first, until the returned
 * function is called.
 */
export function onInterrupt(cleanUp: () => void): () => void {
  const signals = Object.keys(SIGNALS) as Signal[];
  const stopListening = (): void => {
    for (const signal of signals) process.off(signal, end);
  };
  const end = (signal: Signal): void => {
    cleanUp();
    stopListening();
    dieOf(signal);
  };
  for (const signal of signals) process.on(signal, end);
  return stopListening;
}

/**
 * Waits until each signal sent so far has been heard. Ctrl-C also ends the
 * program that feeds ours, and the end of the input can arrive before it.
 */
export async function hearSignals(): Promise<void> {
  // Signals queue up, so a harmless one of our own marks the end of the queue.
  // Windows has no such signal.
  if (process.platform !== "win32") {
    let heard = false;
    const hear = (): void => {
      heard = true;
    };
    process.on("SIGCONT", hear);
    process.kill(process.pid, "SIGCONT");
    for (let wait = 0; wait < LONGEST_WAIT && !heard; wait++) await pause();
    process.off("SIGCONT", hear);
  }
  await pause();
}
