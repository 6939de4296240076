// Quotes, as JSON, a REPL or source code has them around a text.

import type { Context } from "../context.ts";
import { Excerpt } from "../excerpt.ts";
import { type Stage, TextFault } from "../stage.ts";
import type { Wrapper } from "./wrapper.ts";

const CLOSERS: Readonly<Record<string, string>> = {
  "\u201c": "\u201d",
  "\u2018": "\u2019",
  "(": ")",
};

/**
 * The stage that hands on what stands between quotes. `opening` matches up to
 * the first one. More strings may follow, and each makes a line.
 */
function unquoter(opening: RegExp, next: Stage, context: Context): Stage {
  let opener = "";
  let open: Excerpt | undefined; // the quote that is yet to be closed

  /** Takes what follows an opening quote, and gives the rest. */
  const inside = (piece: Excerpt): Excerpt => {
    const at = piece.text.indexOf(CLOSERS[opener] ?? opener);
    next.write(at < 0 ? piece : piece.slice(0, at));
    if (at < 0) return piece.slice(piece.text.length);
    open = undefined;
    return piece.slice(at + 1);
  };

  /** Takes what follows a closing quote, and gives the rest. */
  const between = (piece: Excerpt): Excerpt => {
    const at = piece.text.search(/[^\s,;+]|$/);
    if (at === piece.text.length) return piece.slice(at);
    const found = piece.slice(at, at + 1);
    if (found.text === opener) {
      open = found;
      next.write(Excerpt.of("\n", () => found.place()));
    } else if (context.ignoreGarbage) {
      open = found;
      next.write(found);
    } else {
      const reason = "text follows the closing quote";
      throw new TextFault(
        "character",
        reason,
        found.place(),
        "give one value alone",
      );
    }
    return piece.slice(at + 1);
  };

  return {
    write(piece): void {
      if (!opener) {
        const { length } = opening.exec(piece.text)![0];
        open = piece.slice(length - 1, length);
        opener = open.text;
        piece = inside(piece.slice(length));
      }
      while (piece.text) piece = open ? inside(piece) : between(piece);
    },
    end(): void {
      if (open && !context.ignoreGarbage) {
        const reason = "a quote is never closed";
        throw new TextFault(
          "length",
          reason,
          open.place(),
          "the text may be cut short",
        );
      }
      next.end();
    },
  };
}

function enclosure(name: string, opening: RegExp): Wrapper {
  return {
    name,
    nests: true,
    recognises(head, { traits }): boolean {
      const opener = opening.exec(head)?.[0].at(-1);
      return opener !== undefined && !traits.symbols.has(opener);
    },
    open: (next, context) => unquoter(opening, next, context),
  };
}

/** A string, perhaps after the `b` of Python's bytes. */
export const quotes: Wrapper = enclosure(
  "quotes",
  /^\s*(?:b?["']|[`\u201c\u2018])/,
);

/** The `url(…)` that a style sheet has around a data URL. */
export const cssUrl: Wrapper = {
  ...enclosure("url()", /^\s*url\((?=\s*["']?data:)/i),
  holds: ["base64"],
};

/** SQL's `X'6f61'`, and PostgreSQL's `\x6f61`, in quotes or not. */
export const sqlLiteral: Wrapper = {
  name: "SQL literal",
  holds: ["hex"],
  recognises: (head) => /^\s*(?:x['"]|E?['"]?\\{1,2}x[\da-f]{2})/i.test(head),
  open(next, context): Stage {
    let stage: Stage | undefined;
    return {
      write(piece): void {
        if (stage) return stage.write(piece);
        const quoted = /^\s*[xE]?['"]/i;
        stage = quoted.test(piece.text)
          ? unquoter(quoted, next, context)
          : next;
        const { 0: mark = "", index = 0 } =
          /(?<=^\s*E?['"]?)\\{1,2}x/i.exec(piece.text.slice(0, 256)) ?? {};
        const rest = piece.slice(index + mark.length);
        stage.write(Excerpt.join([piece.slice(0, index), rest]));
      },
      end: () => stage!.end(),
    };
  },
};
