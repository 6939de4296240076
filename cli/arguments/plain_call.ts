// The fast path of the command line. On Deno, loading commander takes as long
// as encoding 100 MiB, so `xenc FORMAT [-d] [-i] [-w COLS] [FILE]` goes
// without. It finds no faults: all else is left to commander.

import { allFormats } from "../commands/formats.ts";
import type { transcode, TranscodeOptions } from "../commands/transcode.ts";
import { formatFirst } from "./habits.ts";

/** A count on the command line, short enough to be exact. */
export const WHOLE_NUMBER: RegExp = /^\d{1,15}$/;

function isOption(arg = ""): boolean {
  return arg.startsWith("-") && arg !== "-";
}

/** The arguments of `transcode`, if `line` is that plain. */
export function plainCall(
  line: readonly string[],
): Parameters<typeof transcode> | undefined {
  const [name, ...args] = isOption(line[0]) ? formatFirst(line) : line;
  const format = allFormats().find((format) => format.name === name);
  if (!format) return;
  const options: TranscodeOptions = {};
  let file: string | undefined;
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    if (arg === "-d" || arg === "-D" || arg === "--decode") {
      options.decode = true;
    } else if (arg === "-i" || arg === "--ignore-garbage") {
      options.ignoreGarbage = true;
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
