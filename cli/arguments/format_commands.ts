// The options and help of `xenc FORMAT`, `xenc detect` and `xenc list`.

import { type Command, Option } from "commander";
import {
  allFormats,
  type FormatEntry,
  type FramedEntry,
} from "../commands/formats.ts";
import { transcode } from "../commands/transcode.ts";
import { openSource } from "../input/source.ts";
import { printLines } from "../output/sink.ts";
import { addExamples, textOption, wholeNumber } from "./options.ts";

const MODES = ["strict", "standard", "loose"];

/** The option that a format needs for encoding, and a value for the examples. */
interface FrameOption {
  flags: string;
  about: string;
  example: string;
}

const PREFIX: FrameOption = {
  flags: "--prefix <P>",
  about: "when encoding, what goes before the 1",
  example: "--prefix age",
};

const FRAME_OPTIONS: Readonly<Record<string, FrameOption | undefined>> = {
  bech32: PREFIX,
  bech32m: PREFIX,
  multibase: {
    flags: "--base <NAME>",
    about: "when encoding, the format by its multibase name",
    example: "--base base58btc",
  },
};

function examplesFor(name: string): string[] {
  if (name === "jwt") return ["jwt -d token.txt"];
  const frame = FRAME_OPTIONS[name];
  const encode = frame ? `${name} ${frame.example}` : name;
  return [
    `${encode} -t hello`,
    `${encode} -w 76 key.bin -o key.txt`,
    `${name} -d key.txt -o key.bin`,
  ];
}

function addFormat(program: Command, format: FormatEntry | FramedEntry): void {
  const command = program.command(format.name)
    .description(format.about)
    .argument("[FILE]", "the input; standard input if left out or -")
    .option("-d, --decode", "decode text, as it was pasted or saved (also -D)")
    .addOption(new Option("-D").implies({ decode: true }).hideHelp())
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
    .action((file, options) => transcode(format, file, options));
  const frame = FRAME_OPTIONS[format.name];
  if (frame) {
    command.addOption(new Option(frame.flags, frame.about).conflicts("decode"));
  }
  addExamples(command, ...examplesFor(format.name));
}

/** Adds a command for each format. */
export function addFormats(program: Command): void {
  for (const format of allFormats()) addFormat(program, format);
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
