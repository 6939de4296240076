// The command line. Each command loads its own module, to keep start-up short.

import {
  Command,
  CommanderError,
  InvalidArgumentError,
  Option,
} from "commander";
import { UsageError } from "./host/failure.ts";
import { type FormatEntry, formats } from "./commands/formats.ts";
import { WHOLE_NUMBER } from "./plain_call.ts";
import { printLines } from "./output/sink.ts";
import { openSource } from "./input/source.ts";
import { transcode } from "./commands/transcode.ts";

/** The version in `deno.json`. */
export const VERSION = "0.1.0";

const ALPHABET = "a number, a name such as BASE58, or the symbols";

function wholeNumber(text: string): number {
  if (WHOLE_NUMBER.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number.");
}

function examples(command: Command, ...lines: string[]): Command {
  return command.addHelpText(
    "after",
    `\nExamples:\n${lines.map((line) => `  xenc ${line}`).join("\n")}`,
  );
}

function countOption(what: string): Option {
  return new Option("-n, --count <COUNT>", `how many ${what}`).argParser(
    wholeNumber,
  ).default(1);
}

function addFormat(program: Command, format: FormatEntry): void {
  const { name } = format;
  const command = program.command(name).description(format.about)
    .argument("[FILE]", "the input; standard input if left out or -")
    .option("-d, --decode", "decode text, as it was pasted or saved")
    .option(
      "-w, --wrap <COLS>",
      "when encoding, wrap lines at COLS characters",
      wholeNumber,
    )
    .option(
      "--strict",
      "when decoding, accept only canonical text and line ends",
    )
    .option("-t, --text <TEXT>", "take TEXT as the input")
    .option(
      "-o, --output <OUT>",
      "write to OUT, which changes only if all goes well",
    )
    .action((file, options) => transcode(format, file, options));
  examples(
    command,
    `${name} -t hello`,
    `${name} -w 76 photo.jpg -o photo.txt`,
    `${name} -d photo.txt -o photo.jpg`,
  );
}

function addNumbers(program: Command): void {
  const numbers = (): Promise<typeof import("./commands/numbers.ts")> =>
    import("./commands/numbers.ts");
  examples(
    program.command("convert").description("rewrite an integer in another base")
      .argument("<VALUE>", "digits of any length")
      .requiredOption("--from <BASE>", ALPHABET)
      .requiredOption("--to <BASE>", ALPHABET)
      .action(async (value, options) =>
        printLines((await numbers()).converted(value, options))
      ),
    "convert ff --from 16 --to 10",
    "convert --from 16 --to BASE62 -- -ff",
  );
  examples(
    program.command("count").description("print counters")
      .option("--after <COUNTER>", "start after this one")
      .addOption(countOption("counters"))
      .option("--pad <N>", "fill to N symbols", wholeNumber)
      .option("--bijective", "count through every string: z, 00, 01")
      .option("--alphabet <A>", ALPHABET, "BASE62")
      .action(async (options) =>
        printLines((await numbers()).counters(options))
      ),
    "count --after 00z -n 3",
    "count --bijective --alphabet ABCDEFGHIJKLMNOPQRSTUVWXYZ -n 30",
  );
  examples(
    program.command("key").description(
      "print keys that sort between two others",
    )
      .option("--after <KEY>", "the key before the new ones")
      .option("--before <KEY>", "the key after the new ones")
      .addOption(countOption("keys"))
      .option("--jitter", "add random bits, for clients that work offline")
      .action(async (options) => printLines((await numbers()).keys(options))),
    "key -n 5",
    "key --after i --before m",
  );
  examples(
    program.command("invlex").description(
      "print a key that sorts larger numbers first",
    )
      .argument("<VALUE>", "a decimal integer, or with -d a key")
      .option("-d, --decode", "print the value of a key")
      .option("--base <N>", ALPHABET, "16")
      .action(async (value, options) =>
        printLines((await numbers()).invlex(value, options))
      ),
    "invlex 1959",
    "invlex -d --base 62 yUO",
  );
}

function addTools(program: Command): void {
  const types = ["random", "ulid", "uuidv7", "typeid", "bnid", "seed"];
  examples(
    program.command("id").description("print new IDs")
      .addOption(countOption("IDs"))
      .addOption(
        new Option("--type <TYPE>", "the kind of ID").choices(types).default(
          "random",
        ),
      )
      .option(
        "--bits <N>",
        "random bits in an ID, a multiple of 8",
        wholeNumber,
      )
      .addOption(
        new Option("--length <N>", "symbols in a random ID").argParser(
          wholeNumber,
        ).conflicts("bits"),
      )
      .option("--alphabet <A>", ALPHABET)
      .option("--prefix <P>", "the prefix of a TypeID")
      .action(async (options) =>
        printLines((await import("./commands/ids.ts")).ids(options))
      ),
    "id -n 3",
    "id --length 6 --alphabet 10",
    "id --type typeid --prefix user",
  );
  examples(
    program.command("detect").description(
      "list the formats that a text decodes in, likeliest first",
    )
      .argument("[FILE]", "the text; standard input if left out or -")
      .option("-t, --text <TEXT>", "take TEXT as the input")
      .action(async (file, { text }) => {
        const source = await openSource(file, text);
        await printLines(
          await (await import("./commands/detect.ts")).detect(source),
        );
      }),
    "detect token.txt",
    "detect -t 01ARYZ6S41TSV4RRFFQ69G5FAV",
  );
  examples(
    program.command("list").description("list the formats")
      .action(() => printLines(formats().map(({ name }) => name))),
    "list",
  );
}

/** The whole command line. Help goes to `print`. */
export function makeProgram(print: (text: string) => void): Command {
  const program = new Command("xenc").description(
    "Bytes and numbers as text, and back.",
  )
    .usage("FORMAT [options] [FILE]\n       xenc COMMAND [options]")
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: print, outputError: () => {} })
    .configureHelp({ subcommandTerm: (command) => command.name() });
  program.commandsGroup("Formats:");
  for (const format of formats()) addFormat(program, format);
  program.commandsGroup("Commands:");
  addNumbers(program);
  addTools(program);
  return examples(
    program,
    "base64 photo.jpg",
    "base32 -d -t 'nrqw 24dt'",
    "id --type ulid",
    "base64 --help",
  );
}

/**
 * Parses `args` and runs their command. It gives the exit status, or throws
 * what is yet to be reported.
 */
export async function runProgram(args: readonly string[]): Promise<number> {
  let help = "";
  try {
    await makeProgram((text) => help += text).parseAsync(args, {
      from: "user",
    });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    // Commander ends `--help` and `--version` by throwing.
    if (!error.exitCode) await printLines([help.trimEnd()]);
    else if (error.code === "commander.help") return 2; // it has printed the help
    else {
      throw new UsageError(
        error.message.replace(/^error: /, "")
          .replace("unknown command", "unknown format or command")
          .replace("\n(", " ("),
      );
    }
  }
  return 0;
}
