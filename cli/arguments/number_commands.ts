// The options and help of the commands for numbers, keys and IDs. Each loads
// its own module when it runs, to keep start-up short.

import { type Command, Option } from "commander";
import { printEach } from "../commands/values.ts";
import { UsageError } from "../host/failure.ts";
import type { Warn } from "../output/messages.ts";
import { printLines } from "../output/sink.ts";
import { addExamples, wholeNumber } from "./options.ts";

const ALPHABET =
  "a number, a name such as hex or BASE58, or symbols such as 0-9a-f";
const OR_LINES = "if left out, one a line from standard input";
const ID_TYPES = ["random", "uuid", "ulid", "uuidv7", "typeid", "bnid", "seed"];

function countOption(what: string): Option {
  return new Option("-n, --count <COUNT>", `how many ${what}`)
    .argParser(wholeNumber)
    .default(1);
}

/** Adds `xenc convert`. */
export function addConvert(program: Command, warn: Warn): void {
  const command = program.command("convert")
    .description(
      "rewrite an integer in another base (for bytes, see FORMAT --to)",
    )
    .argument("[VALUE]", `digits, perhaps after 0x, 0o or 0b; ${OR_LINES}`)
    .option("--from <BASE>", `${ALPHABET} (default: "10")`)
    .option("--to <BASE>", ALPHABET, "10")
    .action(async (value, options) => {
      const { numberConverter } = await import("../commands/convert.ts");
      await printEach(value, await numberConverter(options, warn));
    });
  addExamples(
    command,
    "convert 0xff",
    "convert 255 --to bin",
    "convert ff --from hex --to BASE62",
    "convert --to A-Z < numbers.txt",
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
    "count --bijective --alphabet A-Z -n 30",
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
export function addId(program: Command, warn: Warn): void {
  const command = program.command("id")
    .description("print new IDs, or say what an ID is")
    .argument("[ID]", `with -d, a UUID, ULID or TypeID; ${OR_LINES}`)
    .addOption(
      new Option("-d, --decode", "print an ID's kind, time and UUID")
        .conflicts(["count", "type", "bits", "length", "alphabet", "prefix"]),
    )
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
    .action(async (id, options) => {
      if (options.decode) {
        const { describeId } = await import("../commands/id_facts.ts");
        return printEach(id, describeId);
      }
      if (id !== undefined) {
        throw new UsageError("too many arguments (to read an ID, give -d)");
      }
      const { ids } = await import("../commands/ids.ts");
      await printLines(ids(options, warn));
    });
  addExamples(
    command,
    "id -n 3",
    "id --type uuid",
    "id --length 6 --alphabet dec",
    "id --type typeid --prefix user",
    "id -d 01ARZ3NDEKTSV4RRFFQ69G5FAV",
  );
}

/** Adds `xenc tuple`. */
export function addTuple(program: Command): void {
  const command = program.command("tuple")
    .description("print a key that sorts as several values do")
    .argument("[VALUE]", `a JSON array, or with -d a key; ${OR_LINES}`)
    .requiredOption(
      "--fields <TYPE[:desc][?],...>",
      "string, integer, bigint, float, date, boolean or bytes; ? allows null",
    )
    .option("-d, --decode", "print the values of a key")
    .action(async (value, options) => {
      const { tupleConverter } = await import("../commands/tuple.ts");
      await printEach(value, tupleConverter(options));
    });
  addExamples(
    command,
    `tuple --fields string,integer '["manual", 10]'`,
    "tuple --fields 'string,date:desc,bytes?' -d < keys.txt",
  );
}
