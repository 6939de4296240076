// What the definitions of several commands have in common.

import { type Command, InvalidArgumentError, Option } from "commander";
import { WHOLE_NUMBER } from "./plain_call.ts";

/** Parses the value of an option that is a count. */
export function wholeNumber(text: string): number {
  if (WHOLE_NUMBER.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of at most 15 digits.");
}

/** The option `-t`. */
export function textOption(): Option {
  return new Option("-t, --text <TEXT>", "take TEXT as the input");
}

/** Ends the help of `command` with `lines`, each the arguments of an example. */
export function addExamples(command: Command, ...lines: string[]): void {
  const examples = lines.map((line) => `  xenc ${line}`).join("\n");
  command.addHelpText("after", `\nExamples:\n${examples}`);
}
