// Armour: PEM, OpenPGP and SSH2 key files, through the library's scanner.

import { DecodeError, type PemPart, PemScanner } from "@x/rfc4648/pem";
import { looksLikeBase64 } from "../bare_line.ts";
import { Excerpt, type Locate } from "../excerpt.ts";
import { type Stage, TextFault } from "../stage.ts";
import { byLine } from "./by_line.ts";
import { HEAD_LENGTH, type Wrapper } from "./wrapper.ts";

// Damaged BEGIN lines too, and the rest of the line.
const BEGIN = /(?:---|[\u2010-\u2015\u2212]-*)( ?BEGIN ?)(.{0,256})/;
const ESCAPE = /\\(?:[nr]|u0)|%[02][\dad]/i;

/** How much text may come before a first block that the head does not show. */
const LONGEST_PREAMBLE = 64 << 20;

/** Refuses a line outside the blocks that would be lost as a comment. */
function checkComment(line: Excerpt): void {
  if (!looksLikeBase64(line.text.trim())) return;
  throw new TextFault("base64 stands outside the PEM block", line.place());
}

/** The stage that hands on the body of each block. */
function openArmour(next: Stage, onBegin?: () => void): Stage {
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
    return keyword.includes(" ") || !traits.symbols.has("-");
  },
  open: (next) => openArmour(next),
};

/**
 * Armour after more text than a head holds, as `openssl crl -text` prints. The
 * text would be refused anyway, and still is if no block follows.
 */
export const lateArmour: Wrapper = {
  name: "armour",
  holds: "base64",
  everyMode: true,
  recognises: (head, { traits, ignoreGarbage }) =>
    traits.family === "base64" && !ignoreGarbage &&
    head.length === HEAD_LENGTH &&
    /[(),.:#]/.test(head.slice(0, 1024)),
  open(next): Stage {
    let head: Excerpt | undefined;
    let length = 0;
    let begun = false;
    const stage = openArmour(next, () => begun = true);
    const attempt = (step: () => void): void => {
      try {
        step();
      } catch (error) {
        if (begun || !(error instanceof TextFault)) throw error;
        next.write(head!); // throws the decoder's error, which comes first
        throw error;
      }
    };
    return {
      write(piece): void {
        head ??= piece;
        length += piece.text.length;
        if (!begun && length > LONGEST_PREAMBLE) next.write(head);
        attempt(() => stage.write(piece));
      },
      end: () => attempt(stage.end),
    };
  },
};

const MARKER = /-----(?:BEGIN|END) |---- (?:BEGIN|END) /;
const MARKER_LENGTH = "-----BEGIN ".length;

/** Bare text, in which loose mode must not read a later marker as data. */
export const noArmour: Wrapper = {
  name: "no armour",
  signs: " ",
  everyMode: true,
  refuses: true,
  open(next): Stage {
    // The end of the text so far, where a marker may have started.
    let previous: Excerpt | undefined;
    return {
      write(piece): void {
        const tail = previous?.text.slice(-MARKER_LENGTH) ?? "";
        const suspect = piece.has(" ") &&
          (tail.includes("-") || piece.has("-"));
        const found = suspect ? (tail + piece.text).search(MARKER) : -1;
        if (found >= 0) {
          const at = found - tail.length;
          next.write(piece.slice(0, Math.max(0, at)));
          throw new TextFault(
            "a PEM line follows text that is not PEM",
            at < 0
              ? previous!.place(previous!.text.length + at)
              : piece.place(at),
          );
        }
        next.write(piece);
        if (piece.text.length >= MARKER_LENGTH || !previous) previous = piece;
        else previous = Excerpt.join([lastOf(previous), piece]);
      },
      end: () => next.end(),
    };
  },
};

function lastOf(excerpt: Excerpt): Excerpt {
  return excerpt.slice(Math.max(0, excerpt.text.length - MARKER_LENGTH));
}
