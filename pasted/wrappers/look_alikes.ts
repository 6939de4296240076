// Texts that would decode to the wrong bytes, and are refused by name.

import { ifValid } from "../format.ts";
import { TextFault } from "../stage.ts";
import type { Wrapper } from "./wrapper.ts";

/** A wrapper that refuses each text that it recognises. */
export function refusal(
  reason: string,
  advice: string,
  wrapper: Omit<Wrapper, "open">,
): Wrapper {
  return {
    ...wrapper,
    everyMode: true,
    open: (next) => ({
      write(piece): void {
        throw new TextFault("prefix", reason, piece.firstPlace(), advice);
      },
      end: () => next.end(),
    }),
  };
}

/** The first `count` lines of `head` that are not empty, trimmed. */
function firstLines(head: string, count: number): string[] {
  const lines = head.trim().split(/\n\s*/, count);
  return lines.map((line) => line.trimEnd());
}

// An offset, a mark that some tools put after it, and the groups of digits.
const DUMP_LINE =
  /^(?:0x)?([\da-f]{4,16})(:| -)?((?:[ \t]+[\da-f]{2,16}\b)+)(.*)/i;

function isHexDump(head: string): boolean {
  const [first = "", second = ""] = firstLines(head, 2);
  const [, offset, mark, data, rest] = DUMP_LINE.exec(first) ?? [];
  if (!offset) return false;
  if (mark || second === "*" || /^\s+[|>]/.test(rest)) return true;

  // Else the first group must stand out from the others, or count the bytes.
  const groups = data.trim().split(/\s+/);
  const standsOut = groups[0].length !== offset.length;
  const nextOffset = /^(?:0x)?([\da-f]+)\b/i.exec(second)?.[1] ?? "";
  if (standsOut && /^0+$/.test(offset)) return true;
  if (nextOffset.length !== offset.length) return false;
  if (!standsOut && offset.length < "000000".length) return false;
  const steps = [8, 10, 16].map((radix) =>
    parseInt(nextOffset, radix) - parseInt(offset, radix)
  );
  // The text column may have been taken for groups, so any first ones count.
  return groups.some((_, i) =>
    steps.includes(groups.slice(0, i + 1).join("").length / 2)
  );
}

/** The output of xxd, od, hexdump and their kind. */
export const hexDump: Wrapper = refusal(
  "the text is a hex dump with offsets",
  "give the bytes alone, as xxd -p or od -An -v -tx1 writes them",
  { name: "hex dump", holds: ["hex"], recognises: isHexDump },
);

const GIT_LINES_SEEN = 8;
const LENGTH_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** Whether `line` is a letter for 1 to 52 bytes, and the groups that hold them. */
function isGitLine(line: string, at: number, lines: string[]): boolean {
  const bytes = LENGTH_LETTERS.indexOf(line[0]) + 1;
  const least = at < lines.length - 1 ? LENGTH_LETTERS.length : 1;
  return bytes >= least && !/\s/.test(line) &&
    line.length === 1 + 5 * Math.ceil(bytes / 4);
}

/** The lines of `git diff --binary`, with or without the lines above them. */
export const gitPatch: Wrapper = refusal(
  "the text is a Git binary patch, with a length letter on each line",
  "use git apply, or the recipe in the README of @x/base85",
  {
    name: "Git patch",
    recognises(head, { format, traits }): boolean {
      if (traits.block !== 5) return false;
      if (/^(?:GIT binary patch|(?:literal|delta) \d+)\r?$/m.test(head)) {
        return true;
      }
      const lines = firstLines(head, GIT_LINES_SEEN);
      if (!lines.length || !lines.every(isGitLine)) return false;
      // An encoder may write a line or two of this form by chance.
      const mode = lines.length > 1 ? "strict" : "loose";
      return lines.length > 2 ||
        !ifValid(() => format.decode(lines.join(""), { mode }));
    },
  },
);
