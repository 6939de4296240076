// The values of `convert`, `id -d` and `tuple`: an argument, or one in each line
// of standard input.

import { shifted } from "@x/radix/kit";
import { Failure } from "../host/failure.ts";
import { asUtf8 } from "../input/saved_text.ts";
import { openSource } from "../input/source.ts";
import { printLines, writeChunks } from "../output/sink.ts";
import { eachLine } from "./lines.ts";

/** Prints the result for `value`, or else for each line of standard input. */
export async function printEach(
  value: string | undefined,
  convert: (value: string) => string,
): Promise<void> {
  if (value !== undefined) return printLines([convert(value)]);
  const { chunks } = await openSource();
  await writeChunks(eachLine(asUtf8(chunks), (line) => {
    if (typeof line === "string") return convert(line);
    throw new Failure("Cannot read the text: it is neither UTF-8 nor UTF-16");
  }));
}

/**
 * Has `read` take `text` without the white space and quotes that JSON or a
 * spreadsheet put around it. An error points into `text`.
 */
export function readUnquoted<T>(text: string, read: (value: string) => T): T {
  const [, before, , value] = /^(\s*(["']?))(.*)\2$/s.exec(text.trimEnd())!;
  return shifted(before.length, () => read(value));
}
