// Command lines as other programs have taught people to write them, put in the
// order that the parsers expect.

import { allFormats } from "../commands/formats.ts";

/** Matches the options of a format that are followed by their value. */
const TAKES_VALUE =
  /^(-[dDil]*[tow]|--(to|charset|text|output|wrap|mode|prefix|base))$/;

/** `args` with a flag such as basenc's `--base64` moved to the front as a name. */
export function formatFirst(args: readonly string[]): readonly string[] {
  for (let i = 0; i < args.length && args[i] !== "--"; i++) {
    const format = allFormats().find(({ name }) => args[i] === `--${name}`);
    if (format) return [format.name, ...args.slice(0, i), ...args.slice(i + 1)];
    if (TAKES_VALUE.test(args[i])) i++;
  }
  return args;
}

/**
 * The arguments of `xenc convert`, with a value such as `-0xff` put behind `--`,
 * where it cannot be taken for an option.
 */
export function negativeLast(args: readonly string[]): readonly string[] {
  const at = args.findIndex((arg, i) =>
    /^-(\d|\w\w)/.test(arg) && !/^--(from|to)$/.test(args[i - 1])
  );
  if (at < 0 || args.includes("--")) return args;
  return [...args.slice(0, at), ...args.slice(at + 1), "--", args[at]];
}
