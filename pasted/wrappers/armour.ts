// Armour: PEM, OpenPGP and SSH2 key files, through the library's scanner.

import { DecodeError, type PemPart, PemScanner } from "@x/rfc4648/pem";
import type { Context } from "../context.ts";
import { Excerpt, type Locate } from "../excerpt.ts";
import { faultOf, type Stage, TextFault } from "../stage.ts";
import { looksLikeBase64 } from "../words.ts";
import { byLine } from "./by_line.ts";
import { refusal } from "./look_alikes.ts";
import { HEAD_LENGTH, type Wrapper } from "./wrapper.ts";

// Damaged BEGIN lines too, and the rest of the line.
const BEGIN =
  /(?:---|[\u2010-\u2015\u2212]-*)([ \xa0]?BEGIN[ \xa0]?)(.{0,256})/;
// An escaped line end or space there means that escapes must come off first.
const ESCAPE = /\\(?:[nr]|u0)|%[02][\dad]|&#/i;
// OpenVPN's static keys are hex, which is valid base64 too.
const HEX_BODY = /-----\s+(?=[a-f]*\d)[\da-f]{32}/i;
const MARKER = /-----(?:BEGIN|END) |---- (?:BEGIN|END) /;
const MARKER_LENGTH = "-----BEGIN ".length;

/** Refuses a line outside the blocks that would be lost as a comment. */
function checkComment(line: Excerpt): void {
  if (!looksLikeBase64(line.text.trim())) return;
  const reason = "base64 stands outside the PEM block";
  throw new TextFault("prefix", reason, line.place());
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
      throw new TextFault(error.code, error.reason, locator(0)(error.index!));
    }
  }

  const scan = (text: string, last: boolean): void => {
    for (const part of partsOf(text, last)) {
      take(part, Excerpt.of(part.text, locator(part.index)));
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

/** Whether `head` has a BEGIN line, even a damaged one, that is not escaped. */
function hasBegin(head: string, { traits }: Context): boolean {
  const [, keyword, rest] = BEGIN.exec(head) ?? [];
  if (!keyword || ESCAPE.test(rest)) return false;
  return keyword !== "BEGIN" || !traits.symbols.has("-");
}

/** Blocks between BEGIN and END lines, and any text around them. */
export const armour: Wrapper = {
  name: "armour",
  holds: ["base64", "hex"],
  everyMode: true,
  recognises: (head, context) =>
    hasBegin(head, context) &&
    (context.traits.family === "base64" || HEX_BODY.test(head)),
  open(next, context): Stage {
    const stage = openArmour(next);
    let isChecked = context.traits.family === "hex";
    return {
      write(piece): void {
        const hex = !isChecked &&
          HEX_BODY.test(piece.text.slice(0, HEAD_LENGTH));
        if (hex) {
          const reason = "the armour seems to hold hex, and not base64";
          context.warn({ reason, advice: "decode it as hex" });
        }
        isChecked = true;
        stage.write(piece);
      },
      end: stage.end,
    };
  },
};

/** Armour that is given to a format that it does not hold. */
export const strayArmour: Wrapper = refusal(
  "the text is PEM armour, which holds base64",
  "decode it as base64",
  {
    name: "armour",
    signs: " ",
    recognises: (head, { traits }) =>
      traits.family !== "base64" &&
      /BEGIN/.test(MARKER.exec(head)?.[0] ?? "") &&
      !(traits.family === "hex" && HEX_BODY.test(head.replaceAll("\\n", " "))),
  },
);

/** How much text may come before the first block. */
const LONGEST_PREAMBLE = 64 << 20;

/** A text that starts with punctuation, which base64 refuses in every mode. */
const PROSE = /^[^]{0,1024}[(),.:#]/;

/**
 * Armour after more text than a head holds, as `openssl crl -text` prints. The
 * text would be refused anyway, and still is if no block follows.
 */
export const lateArmour: Wrapper = {
  name: "armour",
  holds: ["base64"],
  everyMode: true,
  recognises: (head, { ignoreGarbage }) =>
    !ignoreGarbage && head.length === HEAD_LENGTH && PROSE.test(head) &&
    !/\S{1024}/.test(head.slice(0, 4096)),
  open(next): Stage {
    let head: Excerpt | undefined;
    let length = 0;
    let begun = false;
    const stage = openArmour(next, () => begun = true);
    const attempt = (step: () => void): void => {
      const fault = faultOf(step);
      // With no block in sight, the decoder is left to refuse the head.
      if (!begun && (fault || length > LONGEST_PREAMBLE)) next.write(head!);
      if (fault) throw fault;
    };
    return {
      write(piece): void {
        head ??= piece;
        length += piece.text.length;
        attempt(() => stage.write(piece));
      },
      end: () => attempt(stage.end),
    };
  },
};

/** Bare text, in which loose mode must not read a later marker as data. */
export const noArmour: Wrapper = {
  name: "no armour",
  signs: " ",
  everyMode: true,
  open(next): Stage {
    // The end of the text so far, where a marker may have started.
    let tail: Excerpt[] = [];
    return {
      write(piece): void {
        const { text } = piece;
        const seen = text.includes(" ") && Excerpt.join([...tail, piece]);
        const found = seen ? seen.text.search(MARKER) : -1;
        if (seen && found >= 0) {
          const before = found - (seen.text.length - text.length);
          next.write(piece.slice(0, Math.max(0, before)));
          const reason = "a PEM line follows text that is not PEM";
          throw new TextFault("prefix", reason, seen.place(found));
        }
        next.write(piece);
        const end = text.length < MARKER_LENGTH
          ? Excerpt.join([...tail, piece])
          : piece;
        tail = [end.slice(Math.max(0, end.text.length - MARKER_LENGTH))];
      },
      end: () => next.end(),
    };
  },
};
