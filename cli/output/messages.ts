// Errors and warnings, each as one line on standard error.

import { codeOf, UNSAFE } from "../host/failure.ts";
import { runtimeFiles } from "../host/runtime.ts";

/** Takes a line about a result that is given, but may not be what was wanted. */
export type Warn = (message: string) => void;

function escape(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

/** Prints `message` as one line that is safe for a terminal. */
export async function printError(message: string): Promise<void> {
  const { tell } = await runtimeFiles();
  try {
    tell(`xenc: ${message.replace(UNSAFE, escape)}\n`);
  } catch (error) {
    // If the system refuses standard error, the exit status must do.
    if (!codeOf(error)) throw error;
  }
}

/** Prints `message` about a result that was given, but may not be wanted. */
export function printWarning(message: string): Promise<void> {
  return printError(`warning: ${message}`);
}
