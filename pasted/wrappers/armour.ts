// Armour: PEM, OpenPGP and SSH2 key files, through the library's scanner.

import { type DecodeError, PemScanner } from "@x/rfc4648/pem";
import type { Context } from "../context.ts";
import { Excerpt, Recent } from "../excerpt.ts";
import { atStart, faultOf, located, type Stage, TextFault } from "../stage.ts";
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

/** Refuses a line outside the blocks that would be lost as a comment. */
function checkComment(line: Excerpt): void {
  if (!looksLikeBase64(line.text.trim())) return;
  const reason = "base64 stands outside the PEM block";
  throw new TextFault("prefix", reason, line.place());
}

/** The stage that hands on the body of each block. */
function openArmour(next: Stage, context: Context): Stage {
  const { ignoreGarbage, warnings } = context;
  const comments = byLine(checkComment);
  const recent = new Recent();
  let given = 0;
  const onBadChecksum = ({ reason, index }: DecodeError): void => {
    warnings.push({ reason, place: recent.locator()(index!) });
  };
  const scanner = new PemScanner(ignoreGarbage ? { onBadChecksum } : {});

  const scan = (chunk: string, last: boolean): void => {
    const locate = recent.locator();
    try {
      for (const found of scanner.scan(chunk, last)) {
        const { kind, text, index } = found;
        const part = Excerpt.of(text, (at) => locate(index + at));
        if (kind === "outside") comments.write(part);
        else comments.end();
        if (kind === "begin") context.label ??= found.label;
        if (kind === "body" || kind === "end") next.write(part);
        if (kind === "end") next.end();
        given = index + text.length;
      }
    } catch (error) {
      throw located(error, locate);
    }
  };

  return {
    write(piece): void {
      recent.forget(0, given);
      recent.add(piece);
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
  open: (next, context) =>
    atStart(openArmour(next, context), (head) => {
      const isHex = HEX_BODY.test(head.text.slice(0, HEAD_LENGTH));
      if (isHex && context.traits.family === "base64") {
        const reason = "the armour seems to hold hex, and not base64";
        context.warnings.push({ reason, advice: "decode it as hex" });
      }
      return head;
    }),
};

/** Armour that is given to a format that it does not hold. */
export const strayArmour: Wrapper = refusal(
  "the text is PEM armour, which holds base64",
  "decode it as base64",
  {
    name: "armour",
    sign: " ",
    recognises: (head, context) =>
      context.traits.family !== "base64" && hasBegin(head, context),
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
    !ignoreGarbage && head.length === HEAD_LENGTH && PROSE.test(head),
  open(next, context): Stage {
    let head: Excerpt | undefined;
    let length = 0;
    const stage = openArmour(next, context);
    const attempt = (step: () => void): void => {
      const fault = faultOf(step);
      const begun = context.label !== undefined;
      if (begun) context.wrappers.add(lateArmour.name);
      context.namesFormat ||= begun;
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
