// The whole command line, as commander parses it.

import { Command, CommanderError } from "commander";
import { addDetect, addFormats, addList } from "./arguments/format_commands.ts";
import { formatFirst, negativeLast } from "./arguments/habits.ts";
import {
  addConvert,
  addCount,
  addId,
  addInvlex,
  addKey,
  addTuple,
} from "./arguments/number_commands.ts";
import { addExamples } from "./arguments/options.ts";
import { BAD_USAGE, SUCCESS, UsageError } from "./host/failure.ts";
import type { Warn } from "./output/messages.ts";
import { printLines } from "./output/sink.ts";

/** The version in `deno.json`. */
export const VERSION = "0.1.0";

/** Makes the parser. Help goes to `print`. */
export function makeProgram(
  print: (text: string) => void,
  warn: Warn,
): Command {
  const program = new Command("xenc")
    .description("Bytes and numbers as text, and back.")
    .usage("FORMAT [options] [FILE]\n       xenc COMMAND [options]")
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: print,
      outputError: () => {}, // An error is thrown too, and reported from there.
      // Help has no colours, and asking about them needs a permission on Deno.
      getOutHasColors: () => false,
      getErrHasColors: () => false,
    })
    .configureHelp({ subcommandTerm: (command) => command.name() });
  program.commandsGroup("Formats:");
  addFormats(program, warn);
  program.commandsGroup("Commands:");
  addDetect(program);
  addList(program);
  addConvert(program, warn);
  addId(program, warn);
  addCount(program);
  addKey(program);
  addTuple(program);
  addInvlex(program);
  addExamples(
    program,
    "base64 photo.jpg",
    "base32 -d -t 'nrqw 24dt'",
    "hex --to base64 -t deadbeef",
    "base58 --lines --to hex keys.txt",
    "id --type ulid",
    "base64 --help",
  );
  return program;
}

function inOrder(program: Command, args: readonly string[]): readonly string[] {
  if (args[0] === "convert") return negativeLast(args);
  const isNamed = program.commands.some((each) => each.name() === args[0]);
  return isNamed ? args : formatFirst(args);
}

/** `error` as one line in our terms. `first` is the first argument. */
function usageError(error: CommanderError, first: string): UsageError {
  const message = error.message.replace(/^error: /, "")
    .replace("unknown command", "unknown format or command")
    .replace("\n(", " (");
  const lacksFormat = message === `unknown option '${first}'`;
  const advice = lacksFormat
    ? " (name a format first, as in xenc base64 -d)"
    : "";
  return new UsageError(message + advice, { cause: error });
}

/**
 * Parses `args` and runs their command. It gives the exit status, or throws
 * what is yet to be reported.
 */
export async function runProgram(
  args: readonly string[],
  warn: Warn,
): Promise<number> {
  const help: string[] = [];
  const program = makeProgram((text) => help.push(text), warn);
  const ordered = inOrder(program, args);
  try {
    await program.parseAsync(ordered, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    // Commander ends `--help` and `--version` by throwing.
    if (error.exitCode === 0) await printLines([help.join("").trimEnd()]);
    // With no command at all, it has put the help on standard error.
    else if (error.code === "commander.help") return BAD_USAGE;
    else throw usageError(error, ordered[0]);
  }
  return SUCCESS;
}
