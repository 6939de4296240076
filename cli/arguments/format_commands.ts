// The options and help of `xenc FORMAT`, `xenc detect` and `xenc list`.

import { type Command, Option } from "commander";
import { allFormats, type AnyEntry } from "../commands/formats.ts";
import { transcode } from "../commands/transcode.ts";
import { openSource } from "../input/source.ts";
import type { Warn } from "../output/messages.ts";
import { printLines } from "../output/sink.ts";
import { addExamples, textOption, wholeNumber } from "./options.ts";

const MODES = ["strict", "standard", "loose"];

const FRAME_EXAMPLES = { prefix: "--prefix age", base: "--base base58btc" };

function examplesFor(format: AnyEntry): string[] {
  const { name } = format;
  if (name === "jwt") return ["jwt token.txt", "jwt --header token.txt"];
  const frame = "frame" in format && format.frame;
  const encode = frame ? `${name} ${FRAME_EXAMPLES[frame]}` : name;
  return [
    `${encode} -t hello`,
    `${encode} -w 76 key.bin -o key.txt`,
    `${name} -d key.txt -o key.bin`,
    `${name} --lines --to ${name === "hex" ? "base64" : "hex"} keys.txt`,
  ];
}

function addFormat(program: Command, format: AnyEntry, warn: Warn): void {
  const command = program.command(format.name)
    .description(format.about)
    .argument("[FILE]", "the input; standard input if left out or -")
    .option("-d, --decode", "decode text, as it was pasted or saved (also -D)")
    .addOption(new Option("-D").implies({ decode: true }).hideHelp())
    .option("--to <FORMAT>", "decode, and encode the bytes in FORMAT")
    .option("-l, --lines", "take each line as a value, and print a line for it")
    .option(
      "--charset <NAME>",
      "the bytes are text in this charset, such as utf-16le or latin1",
    )
    .option(
      "-w, --wrap <COLS>",
      "when encoding, wrap lines at COLS characters; 0 writes no newline",
      wholeNumber,
    )
    .addOption(
      new Option(
        "--mode <MODE>",
        "when decoding, how much to accept; loose if left out",
      )
        .choices(MODES),
    )
    .option("--strict", "the same as --mode strict")
    .option(
      "-i, --ignore-garbage",
      "when decoding, skip what is not in the alphabet",
    )
    .addOption(textOption())
    .option(
      "-o, --output <OUT>",
      "write to OUT, which changes only if all goes well",
    )
    .option("--prefix <P>", "when writing bech32, what goes before the 1")
    .option("--base <NAME>", "when writing multibase, the format inside")
    .action((file, options) => transcode(format, file, options, warn));
  if (format.name === "jwt") {
    command.option("--header", "print the header in place of the payload");
  }
  addExamples(command, ...examplesFor(format));
}

/** Adds a command for each format. */
export function addFormats(program: Command, warn: Warn): void {
  for (const format of allFormats()) addFormat(program, format, warn);
}

/** Adds `xenc detect`. */
export function addDetect(program: Command): void {
  const command = program.command("detect")
    .description("list the formats that a text decodes in, likeliest first")
    .argument("[FILE]", "the text; standard input if left out or -")
    .addOption(textOption())
    .option("--all", "list the unlikely formats too")
    .action(async (file, { text, all }) => {
      const { detect } = await import("../commands/detect.ts");
      const source = await openSource(file, text);
      await printLines(await detect(source, { all }));
    });
  addExamples(command, "detect token.txt", "detect --all -t Zm9vYmFy");
}

/** Adds `xenc list`. */
export function addList(program: Command): void {
  const command = program.command("list")
    .description("list the formats")
    .action(() => printLines(allFormats().map(({ name }) => name)));
  addExamples(command, "list");
}
