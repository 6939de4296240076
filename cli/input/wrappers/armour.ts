// Armour: PEM, OpenPGP and SSH2 key files, through the library's scanner.

import { DecodeError, type PemPart, PemScanner } from "@x/rfc4648/pem";
import { looksLikeBase64 } from "../bare_line.ts";
import { Excerpt, type Locate } from "../excerpt.ts";
import { type Stage, TextFault } from "../stage.ts";
import { byLine } from "./by_line.ts";
import type { Wrapper } from "./wrapper.ts";

// Damaged BEGIN lines too, and the rest of the line.
const BEGIN =
  /(?:---|[\u2010-\u2015\u2212]-*)([ \xa0]?BEGIN[ \xa0]?)(.{0,256})/;
// An escaped line end or space there means that escapes must come off first.
const ESCAPE = /\\(?:[nr]|u0)|%[02][\dad]/i;

/** Refuses a line outside the blocks that would be lost as a comment. */
function checkComment(line: Excerpt): void {
  if (!looksLikeBase64(line.text.trim())) return;
  throw new TextFault("base64 stands outside the PEM block", line.place());
}

/** The stage that hands on the body of each block. */
export function openArmour(next: Stage, onBegin?: () => void): Stage {
  const scanner = new PemScanner();
  const comments = byLine(checkComment);
  // The pieces that the scanner has yet to give out, each with its index.
  let unread: { piece: Excerpt; start: number }[] = [];
  let written = 0;
  let given = 0;

  /** Gives the places of the scanner's text from `offset` on. */
  const locator = (offset: number, pieces = unread): Locate => (index) => {
    const at = offset + index;
    const { piece, start } = pieces.findLast(({ start }) => start <= at)!;
    return piece.place(at - start);
  };

  // A piece that is all one part goes on itself, so its lines are found once.
  const excerptOf = ({ text, index }: PemPart): Excerpt => {
    const { piece, start } = unread.at(-1)!;
    const whole = start === index && piece.text.length === text.length;
    return whole ? piece : Excerpt.of(text, locator(index));
  };

  const take = ({ kind }: PemPart, excerpt: Excerpt): void => {
    if (kind === "outside") comments.write(excerpt);
    else comments.end();
    if (kind === "begin") onBegin?.();
    if (kind === "body" || kind === "end") next.write(excerpt);
    if (kind === "end") next.end();
  };

  // Apart from `scan`, so that the decoder's errors are not caught here.
  function* partsOf(text: string, last: boolean): Generator<PemPart> {
    try {
      yield* scanner.scan(text, last);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      const what = /: (.*) at index/.exec(error.message)![1];
      throw new TextFault(what, locator(0)(error.index!));
    }
  }

  const scan = (text: string, last: boolean): void => {
    for (const part of partsOf(text, last)) {
      take(part, excerptOf(part));
      given = part.index + part.text.length;
    }
  };

  return {
    write(piece): void {
      unread = [
        ...unread.filter(({ piece, start }) =>
          start + piece.text.length > given
        ),
        { piece, start: written },
      ];
      written += piece.text.length;
      scan(piece.text, false);
    },
    end(): void {
      scan("", true);
      comments.end();
    },
  };
}

/** Blocks between BEGIN and END lines, and any text around them. */
export const armour: Wrapper = {
  name: "armour",
  holds: "base64",
  everyMode: true,
  recognises(head, { traits }): boolean {
    const [, keyword, rest] = BEGIN.exec(head) ?? [];
    if (!keyword || ESCAPE.test(rest)) return false;
    return keyword !== "BEGIN" || !traits.symbols.has("-");
  },
  open: (next) => openArmour(next),
};
