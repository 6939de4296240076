// The fast path of the command line. On Deno, loading commander takes as long
// as encoding 100 MiB, so the commonest options of `xenc FORMAT` go without. It
// finds no faults: all else is left to commander.

import { allFormats, type AnyEntry } from "../commands/formats.ts";
import type { TranscodeOptions } from "../commands/transcode.ts";
import { formatFirst } from "./habits.ts";

/** A count on the command line, short enough to be exact. */
export const WHOLE_NUMBER: RegExp = /^\d{1,15}$/;

const FLAGS: ReadonlyMap<string, "decode" | "ignoreGarbage" | "lines"> =
  new Map([
    ["-d", "decode"],
    ["-D", "decode"],
    ["--decode", "decode"],
    ["-i", "ignoreGarbage"],
    ["--ignore-garbage", "ignoreGarbage"],
    ["-l", "lines"],
    ["--lines", "lines"],
  ]);

function isOption(arg = ""): boolean {
  return arg.startsWith("-") && arg !== "-";
}

/** The format, the file and the options in `line`, if it is that plain. */
export function plainCall(
  line: readonly string[],
): [AnyEntry, string | undefined, TranscodeOptions] | undefined {
  const [name, ...args] = isOption(line[0]) ? formatFirst(line) : line;
  const format = allFormats().find((format) => format.name === name);
  if (!format) return;
  const options: TranscodeOptions = {};
  let file: string | undefined;
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    const flag = FLAGS.get(arg);
    if (flag) {
      options[flag] = true;
    } else if (arg === "-t" || arg === "--to") {
      if (++i === args.length) return;
      options[arg === "-t" ? "text" : "to"] = args[i];
    } else if (arg.startsWith("-w")) {
      const columns = arg === "-w" ? args[++i] : arg.slice("-w".length);
      if (!WHOLE_NUMBER.test(columns)) return;
      options.wrap = Number(columns);
    } else if (file === undefined && !isOption(arg)) {
      file = arg;
    } else return;
  }
  return [format, file, options];
}
