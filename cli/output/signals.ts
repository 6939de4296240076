import process from "node:process";
import { pause } from "../host/files.ts";

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;

/**
 * Has a signal that ends the process call `cleanUp` first, until the returned
 * function is called.
 */
export function onInterrupt(cleanUp: () => void): () => void {
  const names = Object.keys(SIGNALS) as (keyof typeof SIGNALS)[];
  const stop = (): void => names.forEach((name) => process.off(name, end));
  const end = (name: keyof typeof SIGNALS): void => {
    stop();
    cleanUp();
    process.kill(process.pid, name);
    // Deno dies of it a moment later, and no work may go on until then.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
    process.exit(128 + SIGNALS[name]);
  };
  for (const name of names) process.on(name, end);
  return stop;
}

/**
 * Waits until each signal sent so far has been heard. Ctrl-C also ends the
 * program that feeds ours, and the end of the input can arrive before it.
 */
export async function hearSignals(): Promise<void> {
  // Signals queue up, so a harmless one of our own marks the end of the queue.
  let heard = process.platform === "win32"; // which has no such signal
  const hear = (): void => void (heard = true);
  if (!heard) process.on("SIGCONT", hear).kill(process.pid, "SIGCONT");
  for (let wait = 0; wait < 1000 && !heard; wait++) await pause();
  await pause();
  process.off("SIGCONT", hear);
}
