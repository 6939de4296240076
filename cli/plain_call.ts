// The fast path of the command line. On Deno, loading commander takes as long
// as encoding 100 MiB, so `xenc FORMAT [-d] [-w COLS] [FILE]` goes without. It
// finds no faults: all else is left to commander.

import { formats } from "./commands/formats.ts";
import type { transcode, TranscodeOptions } from "./commands/transcode.ts";

/** A count on the command line, short enough to be exact. */
export const WHOLE_NUMBER: RegExp = /^\d{1,15}$/;

/** The arguments of `transcode`, if `args` are that plain. */
export function plainCall(
  [name, ...args]: readonly string[],
): Parameters<typeof transcode> | undefined {
  const format = formats().find((format) => format.name === name);
  if (!format) return;
  const options: TranscodeOptions = {};
  let file: string | undefined;
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    if (arg === "-d" || arg === "--decode") {
      options.decode = true;
    } else if (arg.startsWith("-w")) {
      const columns = arg.slice(2) || args[++i];
      if (!WHOLE_NUMBER.test(columns)) return;
      options.wrap = Number(columns);
    } else if (file === undefined && !/^-./s.test(arg)) {
      file = arg;
    } else return;
  }
  return [format, file, options];
}
