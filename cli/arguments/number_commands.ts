// The options and help of the commands for numbers, keys and IDs. Each loads
// its own module when it runs, to keep start-up short.

import { type Command, Option } from "commander";
import { printWarning } from "../output/messages.ts";
import { printLines } from "../output/sink.ts";
import { addExamples, wholeNumber } from "./options.ts";

const ALPHABET = "a number, a name such as hex or BASE58, or the symbols";
const ID_TYPES = ["random", "uuid", "ulid", "uuidv7", "typeid", "bnid", "seed"];

function countOption(what: string): Option {
  return new Option("-n, --count <COUNT>", `how many ${what}`)
    .argParser(wholeNumber)
    .default(1);
}

/** Warns if one of the alphabets that were given looks like a mistyped name. */
async function checkNames(...alphabets: (string | undefined)[]): Promise<void> {
  const { doubtAbout } = await import("../commands/alphabet.ts");
  const doubt = alphabets.map((text) => doubtAbout(text ?? "")).find(Boolean);
  if (doubt) await printWarning(doubt);
}

/** Adds `xenc convert`. */
export function addConvert(program: Command): void {
  const command = program.command("convert")
    .description("rewrite an integer in another base")
    .argument("<VALUE>", "digits of any length; 0x, 0o or 0b names their base")
    .option("--from <BASE>", `${ALPHABET} (default: "10")`)
    .option("--to <BASE>", ALPHABET, "10")
    .action(async (value, options) => {
      const { converted } = await import("../commands/convert.ts");
      await printLines([converted(value, options)]);
      await checkNames(options.from, options.to);
    });
  addExamples(
    command,
    "convert 0xff",
    "convert 255 --to bin",
    "convert ff --from hex --to BASE62",
  );
}

/** Adds `xenc count`. */
export function addCount(program: Command): void {
  const command = program.command("count")
    .description("print counters")
    .option("--after <COUNTER>", "start after this one")
    .addOption(countOption("counters"))
    .option("--pad <N>", "fill to N symbols", wholeNumber)
    .option("--bijective", "count through every string: z, 00, 01")
    .option("--alphabet <A>", ALPHABET, "BASE62")
    .action(async (options) => {
      const { counters } = await import("../commands/keys.ts");
      await printLines(counters(options));
    });
  addExamples(
    command,
    "count --after 00z -n 3",
    "count --bijective --alphabet ABCDEFGHIJKLMNOPQRSTUVWXYZ -n 30",
  );
}

/** Adds `xenc key`. */
export function addKey(program: Command): void {
  const command = program.command("key")
    .description("print keys that sort between two others")
    .option("--after <KEY>", "the key before the new ones")
    .option("--before <KEY>", "the key after the new ones")
    .addOption(countOption("keys"))
    .option("--jitter", "add random bits, for clients that work offline")
    .action(async (options) => {
      const { keys } = await import("../commands/keys.ts");
      await printLines(keys(options));
    });
  addExamples(command, "key -n 5", "key --after i --before m");
}

/** Adds `xenc invlex`. */
export function addInvlex(program: Command): void {
  const command = program.command("invlex")
    .description("print a key that sorts larger numbers first")
    .argument("<VALUE>", "a decimal integer, or with -d a key")
    .option("-d, --decode", "print the value of a key")
    .option("--base <N>", ALPHABET, "16")
    .action(async (value, options) => {
      const { invlex } = await import("../commands/keys.ts");
      await printLines([invlex(value, options)]);
    });
  addExamples(command, "invlex 1959", "invlex -d --base 62 yUO");
}

/** Adds `xenc id`. */
export function addId(program: Command): void {
  const command = program.command("id")
    .description("print new IDs")
    .addOption(countOption("IDs"))
    .addOption(
      new Option("--type <TYPE>", "the kind of ID")
        .choices(ID_TYPES)
        .default("random"),
    )
    .option("--bits <N>", "random bits in an ID, a multiple of 8", wholeNumber)
    .addOption(
      new Option("--length <N>", "symbols in a random ID")
        .argParser(wholeNumber)
        .conflicts("bits"),
    )
    .option("--alphabet <A>", ALPHABET)
    .option("--prefix <P>", "the prefix of a TypeID")
    .action(async (options) => {
      const { ids } = await import("../commands/ids.ts");
      await printLines(ids(options));
      await checkNames(options.alphabet);
    });
  addExamples(
    command,
    "id -n 3",
    "id --type uuid",
    "id --length 6 --alphabet dec",
    "id --type typeid --prefix user",
  );
}
